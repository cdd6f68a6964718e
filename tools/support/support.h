/* What both commands add to GLib. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include "../common/message.h"
#include "../common/text.h"

#include <errno.h>
#include <glib.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* strings.c. A command is short, so its strings and lists last until it ends. */

void *lasting(void *memory);
PRINTF_LIKE(1) const char *format(const char *pattern, ...);
/* The parts between any of the separators, and then NULL. */
char **split(const char *text, const char *separators);
/* The groups of a regular expression's first match, from 1 on, or NULL. The pattern is a literal.
 */
char **capture(const char *text, const char *pattern);
bool matches(const char *text, const char *pattern);
/* An item of zeros follows the last, so a list of strings can serve as argv. */
GArray *new_list(size_t item_size);
void add_string(GArray *list, const char *text);
#define STRINGS(list) ((char **)(void *)(list)->data)
/* NOLINTBEGIN(bugprone-macro-parentheses): a declaration cannot stand in parentheses. */
#define FOR_EACH(type, item, list)                                                                 \
    for (type *item = (void *)(list)->data; item < (type *)(void *)(list)->data + (list)->len;     \
         item++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* files.c */

/* A private copy of a file, with a zero after its last byte. */
struct bytes {
    char *data;
    size_t size;
};

/* NULL, or why the file cannot be read. */
const char *map_file(const char *path, struct bytes *file);
/* The same, but a failure ends the program. */
struct bytes read_file(const char *path);
void unmap_file(struct bytes file);
bool has_prefix(struct bytes bytes, const char *prefix);
/* Afterwards the file holds all of the data, or it is as it was and the program has ended. */
void replace_file(const char *path, const void *data, size_t size);
/* These write in place, and return false with errno set. */
bool write_at(int file, const void *data, size_t size, off_t offset);
bool copy_file(const char *from, const char *to);
/* 0 if there is no such file. */
off_t size_of_file(const char *path);
bool is_same_file(const struct stat *a, const struct stat *b);
/* Without links, or NULL if there is no such file. */
const char *real_path(const char *path);
const char *folder_of(const char *path);

/* scratch.c. Signals must be held, or they would leave the folders behind. */

/* A new private folder in `parent`, which is removed at exit with all that it holds. */
const char *make_scratch_folder(const char *parent);
/* A path in the one such folder in TMPDIR. */
const char *scratch_path(const char *name);
/* Blames TMPDIR for errno. */
_Noreturn void fail_to_store(void);

/* signals.c. Those that would end us are held, so that we can pass them on or clean up first. */

/* Returns those signals and SIGCHLD. */
const sigset_t *hold_signals(void);
/* Exits, and then dies of the signal, without a core dump. */
_Noreturn void end_by_signal(int number);
/* Starts a child with the signals as we found them. `streams` replaces its three standard ones,
 * unless it is NULL. Returns 0 with a problem, and with errno at ENOENT if a file is missing. */
pid_t spawn(const char *path, char *const *arguments, const int *streams, const char **problem);

#endif
