#include "launch.h"

#include <fcntl.h>

enum { READ_END, WRITE_END };

static struct {
    bool is_open;
    off_t file_start; /* -1 for a stream */
    int recording;
    off_t recorded;
    bool has_ended;
    off_t sent;
    int pipe[2];
} replay = {.pipe = {-1, -1}};

static void open_replay(void)
{
    struct stat status;
    const bool is_file = fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode);
    replay.is_open = true;
    replay.file_start = is_file ? lseek(STDIN_FILENO, 0, SEEK_CUR) : -1;
    replay.recording = open(scratch_path("input"), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    /* nohup leaves a standard input that is open only for writing. */
    replay.has_ended =
        isatty(STDIN_FILENO) || (fcntl(STDIN_FILENO, F_GETFL) & O_ACCMODE) == O_WRONLY;
}

static void close_if_all_sent(void)
{
    if (replay.has_ended && replay.sent == replay.recorded) {
        close(replay.pipe[WRITE_END]);
        replay.pipe[WRITE_END] = -1;
    }
}

/* We keep the pipe's reading end open too, so a run that stops reading raises no SIGPIPE. */
int start_replay(void)
{
    if (!replay.is_open) {
        open_replay();
    }
    if (replay.file_start >= 0) {
        lseek(STDIN_FILENO, replay.file_start, SEEK_SET);
        return -1;
    }
    close(replay.pipe[READ_END]);
    close(replay.pipe[WRITE_END]);
    if (pipe2(replay.pipe, O_CLOEXEC) != 0 ||
        fcntl(replay.pipe[WRITE_END], F_SETFL, O_NONBLOCK) != 0) {
        fail_system("cannot create a pipe");
    }
    replay.sent = 0;
    close_if_all_sent();
    return replay.pipe[READ_END];
}

struct pollfd replay_event(void)
{
    if (replay.pipe[WRITE_END] < 0 || replay.sent < replay.recorded) {
        return (struct pollfd){replay.pipe[WRITE_END], POLLOUT, 0};
    }
    return (struct pollfd){STDIN_FILENO, POLLIN, 0};
}

void continue_replay(void)
{
    char block[1 << 16];
    ssize_t count = 0;
    if (replay.sent < replay.recorded) {
        count = pread(replay.recording, block, sizeof block, replay.sent);
        count = count < 0 ? count : write(replay.pipe[WRITE_END], block, (size_t)count);
        replay.sent += MAX(count, 0);
    } else {
        count = read(STDIN_FILENO, block, sizeof block);
        replay.has_ended = count == 0;
        if (count > 0 && !write_at(replay.recording, block, (size_t)count, replay.recorded)) {
            fail_to_store();
        }
        replay.recorded += MAX(count, 0);
    }
    if (count < 0 && errno != EAGAIN) {
        fail_system("cannot pass on standard input");
    }
    close_if_all_sent();
}
