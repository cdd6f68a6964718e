/* Whose trigonometry did this program get? A standard name is ours if it returns the explicit
 * API's bits on every one of many arguments. */
#ifndef TESTS_WHOSE_H
#define TESTS_WHOSE_H

typedef void name_callback(const char *name);

/* Counts the names that are not ours, and passes each to `report` unless that is NULL. */
int foreign_names(name_callback *report);

#endif
