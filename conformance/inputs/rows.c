#include "rows.h"

#include "../../tools/common/buffer.h"
#include "../../tools/common/message.h"

#include <iconv.h>
#include <stdarg.h>
#include <string.h>
#include <sys/mman.h>

void fail_at(const struct rows *rows, const char *message, ...)
{
    char cause[2 * MAX_LINE];
    va_list arguments;
    va_start(arguments, message);
    vsnprintf(cause, sizeof cause, message, arguments);
    va_end(arguments);
    fail("%s:%lu: %s", rows->name, rows->line_number, cause);
}

static FILE *as_utf8(FILE *wide, const char *path)
{
    FILE *narrow = allocated(fdopen(memfd_create("rows", MFD_CLOEXEC), "w+"));
    iconv_t converter = iconv_open("UTF-8", "UTF-16");
    char unit[2];
    for (size_t size; (size = fread(unit, 1, sizeof unit, wide)) > 0;) {
        if (size < sizeof unit) {
            fail("%s: the file ends in the middle of a UTF-16 character", path);
        }
        /* Only ASCII has a meaning, so each half of a pair may become a question mark. */
        char text[4] = "?";
        char *end = text;
        if (iconv(converter, &(char *){unit}, &size, &end, &(size_t){sizeof text}) == (size_t)-1) {
            end++;
        }
        fwrite(text, 1, (size_t)(end - text), narrow);
    }
    iconv_close(converter);
    fclose(wide);
    rewind(narrow);
    return narrow;
}

struct rows open_rows(const char *path)
{
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        fail_system("cannot read %s", path);
    }
    /* The mark starts with 0xfe or 0xff, which UTF-8 never has. */
    const bool is_wide = ungetc(getc(file), file) >= 0xfe;
    return (struct rows){.file = is_wide ? as_utf8(file, path) : file, .name = path};
}

/* Reads a line without its comment. LF, CRLF or CR may end it. */
static bool read_line(struct rows *rows)
{
    size_t length = 0;
    bool is_comment = false;
    rows->line_number++;
    int c = getc(rows->file);
    if (c == '\n' && rows->follows_return) {
        c = getc(rows->file);
    }
    for (; c != EOF && c != '\n' && c != '\r'; c = getc(rows->file)) {
        if (c == '\0') {
            fail_at(rows, "a NUL byte: this is a binary file, or UTF-16 without a byte-order mark");
        }
        if (length == MAX_LINE - 1) {
            fail_at(rows, "the line is longer than %d bytes", MAX_LINE - 2);
        }
        is_comment |= c == '#';
        if (!is_comment) {
            rows->line[length++] = (char)c;
        }
    }
    rows->line[length] = '\0';
    rows->follows_return = c == '\r';
    if (ferror(rows->file)) {
        fail_system("cannot read %s", rows->name);
    }
    return c != EOF || length != 0;
}

/* Spreadsheets may quote any cell. */
static char *unquoted(char *cell)
{
    const size_t length = strlen(cell);
    if (length < 2 || cell[0] != '"' || cell[length - 1] != '"') {
        return cell;
    }
    cell[length - 1] = '\0';
    return cell + 1;
}

static int split(struct rows *rows)
{
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    char *rest = rows->line;
    if (strncmp(rest, byte_order_mark, strlen(byte_order_mark)) == 0) {
        rest += strlen(byte_order_mark);
    }
    int count = 0;
    while (rest != NULL) {
        char *column = strsep(&rest, " \t");
        if (column[0] != '\0' && count++ < MAX_COLUMNS) {
            rows->columns[count - 1] = unquoted(column);
        }
    }
    return count;
}

bool next_row(struct rows *rows, int columns)
{
    while (read_line(rows)) {
        int count = split(rows);
        if (count == columns) {
            return true;
        }
        if (count != 0) {
            fail_at(rows, "expected %d tab-separated columns, found %d", columns, count);
        }
    }
    fclose(rows->file);
    return false;
}
