#include "compiler.h"

#include "../common/buffer.h"
#include "../common/message.h"
#include "../common/text.h"
#include "scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static struct buffer join(char *const *compiler, const char *const *more)
{
    struct buffer words = {0};
    for (; *compiler != NULL; compiler++) {
        append(&words, compiler, sizeof *compiler);
    }
    do {
        append(&words, more, sizeof *more);
    } while (*more++ != NULL);
    return words;
}

static char *read_to_end(int descriptor)
{
    struct buffer text = {0};
    char block[BUFSIZ];
    for (ssize_t size = 0; (size = read(descriptor, block, sizeof block)) > 0;) {
        append(&text, block, (size_t)size);
    }
    append(&text, "", 1);
    return (char *)text.bytes;
}

/* Returns all that it prints, on both streams. */
static char *run(char *const *compiler, const char *const *more, bool *succeeded)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        fail_system("cannot make a pipe");
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
    struct buffer words = join(compiler, more);
    pid_t child = 0;
    /* The linker's report is read, so it must not be translated. */
    setenv("LC_ALL", "C", 1);
    int error = posix_spawnp(&child, compiler[0], &actions, NULL, (char **)words.bytes, environ);
    free(words.bytes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        fail("cannot run %s: %s", compiler[0], strerror(error));
    }

    pass_signals_to(child);
    close(ends[1]);
    char *printed = read_to_end(ends[0]);
    close(ends[0]);
    int status = 0;
    *succeeded = waitpid(child, &status, 0) == child && status == 0;
    pass_signals_to(0);
    stop_if_interrupted();
    return printed;
}

void compile(char *const *compiler, const char *const *more)
{
    bool succeeded = false;
    char *printed = run(compiler, more, &succeeded);
    fputs(printed, stderr);
    free(printed);
    if (!succeeded) {
        fail("%s cannot compile with these flags", compiler[0]);
    }
}

/* `line` is "ARCHIVE(MEMBER", perhaps after the linker's name and a colon. */
static char *archive_named_in(char *line)
{
    char *member = strrchr(line, '(');
    if (member == NULL) {
        return NULL;
    }
    *member = '\0';
    char *colon = strstr(line, ": ");
    return realpath(access(line, F_OK) != 0 && colon != NULL ? colon + strlen(": ") : line, NULL);
}

char *archive_with_sin(char *const *compiler, const char *const flags[2], const char *output)
{
    /* The last -Map counts, so this one also spares a map that the user's specs name. */
    char map[PATH_MAX + sizeof "-Map=.map"];
    snprintf(map, sizeof map, "-Map=%s.map", output);
    /* The linker is asked, since -print-file-name does not know the folders that specs add. Without
     * a board's start-up code the link may fail, but only after it has found sin. */
    const char *const link[] = {"-nostartfiles",
                                "-Wl,-u,sin,-y,sin",
                                "-Xlinker",
                                map,
                                "-o",
                                output,
                                "-lm",
                                flags[0],
                                flags[1],
                                NULL};
    bool succeeded = false;
    char *printed = run(compiler, link, &succeeded);
    char *archive = NULL;
    char *end = strstr(printed, "): definition of sin\n");
    if (end != NULL) {
        *end = '\0';
        char *previous = strrchr(printed, '\n');
        archive = archive_named_in(previous != NULL ? previous + 1 : printed);
    } else if (!succeeded) {
        fputs(printed, stderr);
    }
    free(printed);
    if (archive == NULL) {
        fail("with these flags, %s takes sin from no static library", compiler[0]);
    }
    return archive;
}
