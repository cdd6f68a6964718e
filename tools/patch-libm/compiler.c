#include "patcher.h"

#include <fcntl.h>
#include <sys/wait.h>

/* Returns all that it prints, on both streams. A signal goes to it, and then ends us too. */
static char *run(char *const *compiler, const char *const *more, bool *succeeded)
{
    GArray *words = new_list(sizeof(char *));
    g_array_append_vals(words, compiler, g_strv_length((char **)compiler));
    g_array_append_vals(words, more, g_strv_length((char **)more));
    const char *path = scratch_path("printed");
    const int output = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (output < 0) {
        fail_to_store();
    }
    /* The linker's report is read, so it must not be translated. A compiler that is interrupted
     * may leave its own files behind. */
    setenv("LC_ALL", "C", 1);
    setenv("TMPDIR", folder_of(path), 1);
    const char *problem = NULL;
    const pid_t child = spawn(*compiler, STRINGS(words), (int[]){-1, output, output}, &problem);
    if (!child) {
        fail("%s", problem);
    }
    close(output);
    int status = 0;
    int interruption = 0;
    for (int number = 0; number != SIGCHLD || waitpid(child, &status, WNOHANG) == 0;) {
        sigwait(hold_signals(), &number);
        if (number != SIGCHLD) {
            interruption = number;
            kill(child, number);
        }
    }
    if (interruption) {
        end_by_signal(interruption);
    }
    *succeeded = status == 0;
    return lasting(g_strdup(read_file(path).data));
}

void compile(char *const *compiler, const char *const *more)
{
    bool succeeded = false;
    fputs(run(compiler, more, &succeeded), stderr);
    if (!succeeded) {
        fail("%s cannot compile with these flags", compiler[0]);
    }
}

/* The linker is asked, since -print-file-name does not know the folders that specs add. Without a
 * board's start-up code the link may fail, but only after it has found sin. */
const char *archive_with_sin(char *const *compiler, const char *first, const char *second)
{
    /* The last -Map counts, so this one also spares a map that the user's specs name. */
    const char *map = format("-Map=%s", scratch_path("map"));
    const char *output = scratch_path("program");
    const char *const link[] = {"-nostartfiles",
                                "-Wl,-u,sin,-y,sin",
                                "-Xlinker",
                                map,
                                "-o",
                                output,
                                "-lm",
                                first,
                                second,
                                NULL};
    bool succeeded = false;
    const char *printed = run(compiler, link, &succeeded);
    /* The line may start with the linker's name and a colon. */
    char **parts = capture(printed, "(?m)^(?:.*?: )?(.*)\\(.*\\): definition of sin$");
    const char *archive = parts ? real_path(parts[1]) : NULL;
    if (!archive) {
        fputs(succeeded ? "" : printed, stderr);
        fail("with these flags, %s takes sin from no static library", compiler[0]);
    }
    return archive;
}
