#include "patcher.h"

enum { MAX_RESPONSE_DEPTH = 16 };

/* One of the programs that the flags reach. Its options are given without their dashes. One that
 * ends in * stands for all that start so, and one that ends in a space may take the next word. */
struct program {
    const char *list_flag; /* passes it a list with commas */
    const char *word_flag; /* passes it the next word */
    const char *const *outputs;
    bool expects_output; /* in its next word */
};

/* clang-format off */
static const char *const driver_outputs[] = {
    "o ", "output ", "MD", "MMD", "MP", "MF ", "MF*", "MT ", "MT*", "MQ ", "MQ*", "MJ ", "MJ*",
    "aux-info ", "dumpdir ", "dumpbase ", "save-temps*", "save-stats*", "serialize-diagnostics ",
    "fdump-*", "fopt-info*", "fprofile-note*", "ftime-trace*", "foptimization-record-file*",
    "fproc-stat-report*", "fdiagnostics-add-output*", "fdiagnostics-set-output*",
    "fdiagnostics-format*", "time=*", NULL};
static const char *const preprocessor_outputs[] = {
    "MD ", "MMD ", "MP", "MF ", "MF*", "MT ", "MT*", "MQ ", "MQ*", NULL};
static const char *const assembler_outputs[] = {
    "o ", "MD ", "a", "a=*", "ac*", "ad*", "ag*", "ah*", "al=*", "alc*", "ald*", "alg*", "alh*",
    "alm*", "aln*", "als*", "am*", "an*", "as*", NULL};
static const char *const linker_outputs[] = {
    "o ", "output ", "Map ", "dependency-file ", "out-implib ", "cmse-implib",
    "print-symbol-counts ", "print-archive-stats ", "why-extract ", "reproduce ",
    "time-trace*", "stats=*", NULL};
/* clang-format on */

struct sieve {
    struct program driver;
    struct program others[3];
    struct program *next_words_program;
    GArray *words;
};

static bool names_output(struct program *program, const char *word)
{
    if (program->expects_output || *word != '-') {
        bool is_output = program->expects_output;
        program->expects_output = false;
        return is_output;
    }
    word += strspn(word, "-");
    for (const char *const *option = program->outputs; *option; option++) {
        size_t length = strcspn(*option, " *");
        char kind = (*option)[length];
        if (strncmp(word, *option, length) == 0 &&
            (kind == '*' || word[length] == '\0' || word[length] == '=')) {
            program->expects_output = kind == ' ' && word[length] == '\0';
            return true;
        }
    }
    return false;
}

/* Takes the next word out of a response file's text, as GCC and the linkers do. NULL at the end. */
static char *next_word(char **text)
{
    char *next = *text + strspn(*text, " \t\r\n\f\v");
    char *word = *next ? next : NULL;
    char *end = next;
    for (char quote = '\0'; *next && (quote || !g_ascii_isspace(*next)); next++) {
        if (*next == '\\' && next[1]) {
            *end++ = *++next;
        } else if (*next == quote) {
            quote = '\0';
        } else if (!quote && (*next == '"' || *next == '\'')) {
            quote = *next;
        } else {
            *end++ = *next;
        }
    }
    *text = next + (*next != '\0');
    *end = '\0';
    return word;
}

/* NOLINTBEGIN(misc-no-recursion): response files nest, to MAX_RESPONSE_DEPTH. */
static void sift(struct sieve *sieve, struct program *program, const char *word, int depth);

static void sift_file(struct sieve *sieve, struct program *program, const char *path, int depth)
{
    if (depth == MAX_RESPONSE_DEPTH) {
        fail("too many levels of response files at @%s", path);
    }
    for (char *rest = read_file(path).data, *word; (word = next_word(&rest));) {
        sift(sieve, program, word, depth + 1);
    }
}

/* False unless the driver would pass the word, or the next, to another program. */
static bool pass_on(struct sieve *sieve, const char *word, int depth)
{
    struct program *other = sieve->next_words_program;
    if (other) {
        sieve->next_words_program = NULL;
        sift(sieve, other, word, depth);
        return true;
    }
    for (other = sieve->others; other < sieve->others + COUNT_OF(sieve->others); other++) {
        if (is_same(word, other->word_flag)) {
            sieve->next_words_program = other;
            return true;
        }
        if (skip_start(&word, other->list_flag)) {
            for (char **part = split(word, ","); *part; part++) {
                sift(sieve, other, *part, depth);
            }
            return true;
        }
    }
    return false;
}

static void sift(struct sieve *sieve, struct program *program, const char *word, int depth)
{
    if (*word == '@' && access(word + 1, R_OK) == 0) {
        sift_file(sieve, program, word + 1, depth);
    } else if (!(program == &sieve->driver && pass_on(sieve, word, depth)) &&
               !names_output(program, word)) {
        if (program->word_flag) {
            add_string(sieve->words, program->word_flag);
        }
        add_string(sieve->words, word);
    }
}
/* NOLINTEND(misc-no-recursion) */

char **without_outputs(char *const *compiler)
{
    struct sieve sieve = {.words = new_list(sizeof(char *)),
                          .driver = {.outputs = driver_outputs},
                          .others = {{"-Wp,", "-Xpreprocessor", preprocessor_outputs, false},
                                     {"-Wa,", "-Xassembler", assembler_outputs, false},
                                     {"-Wl,", "-Xlinker", linker_outputs, false}}};
    for (; *compiler; compiler++) {
        sift(&sieve, &sieve.driver, *compiler, 0);
    }
    return STRINGS(sieve.words);
}
