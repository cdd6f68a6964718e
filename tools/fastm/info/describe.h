/* What fastm info prints. */
#ifndef DESCRIBE_H
#define DESCRIBE_H

#include <stdbool.h>

void describe_installation(void);

struct file_request {
    bool checks;
    bool includes_extra; /* even if the file shows no sign of asking for the extra functions */
};

/* Returns the exit status. */
int describe_file(const char *path, struct file_request request);

#endif
