/* Prints digests of a shared library's results, for the records in this folder.
 *
 *   sweep digests LIBRARY [TAG]   a digest for each function, on the chosen inputs
 *   sweep results LIBRARY [TAG]   those inputs and results in full, to find where two builds differ
 *   sweep every LIBRARY [TAG]     a digest for each eighth of all 2^32 inputs
 *
 * Each line of standard input starts with a function, its type and its shape: sinf float UNARY. The
 * symbol is fastm_, the function, and TAG. */
#include "inputs.h"

#include <dlfcn.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum shape { UNARY, BINARY, PAIR, SHAPES };
enum mode { DIGESTS, RESULTS, EVERY, MODES };

typedef void (*any_function)(void);

struct results {
    uint64_t first, second;
};

static _Noreturn void fail(const char *problem, const char *subject)
{
    fprintf(stderr, "sweep: %s: %s\n", problem, subject);
    exit(2);
}

void add_input(struct inputs *inputs, uint64_t value)
{
    enum { MOST_INPUTS = 1 << 21 };
    if (inputs->values == NULL) {
        inputs->values = malloc(MOST_INPUTS * sizeof value);
    }
    if (inputs->values == NULL || inputs->count == MOST_INPUTS) {
        fail("no room", "the inputs");
    }
    inputs->values[inputs->count++] = value;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define DEFINE_CALL(name, type, word)                                                              \
    static inline struct results name(any_function function, enum shape shape, uint64_t a,         \
                                      uint64_t b)                                                  \
    {                                                                                              \
        union {                                                                                    \
            word encoding;                                                                         \
            type number;                                                                           \
        } x = {(word)a}, y = {(word)b}, first = {0}, second = {0};                                 \
        if (shape == UNARY) {                                                                      \
            first.number = ((type(*)(type))function)(x.number);                                    \
        } else if (shape == BINARY) {                                                              \
            first.number = ((type(*)(type, type))function)(x.number, y.number);                    \
        } else {                                                                                   \
            ((void (*)(type, type *, type *))function)(x.number, &first.number, &second.number);   \
        }                                                                                          \
        return (struct results){first.encoding, second.encoding};                                  \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

DEFINE_CALL(call_float, float, uint32_t)
DEFINE_CALL(call_double, double, uint64_t)
DEFINE_CALL(call_q15, int16_t, uint16_t)
DEFINE_CALL(call_q31, int32_t, uint32_t)

struct subject {
    any_function function;
    enum type type;
    enum shape shape;
};

static inline struct results call(struct subject subject, uint64_t a, uint64_t b)
{
    switch (subject.type) {
    case FLOAT:
        return call_float(subject.function, subject.shape, a, b);
    case DOUBLE:
        return call_double(subject.function, subject.shape, a, b);
    case Q15:
        return call_q15(subject.function, subject.shape, a, b);
    default:
        return call_q31(subject.function, subject.shape, a, b);
    }
}

/* One to one in the hash and in each result, so a single wrong result always changes it. */
static inline uint64_t add_results(uint64_t hash, struct results results)
{
    hash = (hash ^ results.first) * UINT64_C(0x9e3779b97f4a7c15);
    return (hash << 29 | hash >> 35) + results.second * UINT64_C(0xd1342543de82ef95);
}

static void print_digest(uint64_t hash)
{
    printf(" %08" PRIx32, (uint32_t)scramble(hash));
}

static void sweep_chosen(struct subject subject, const char *name, enum mode mode)
{
    static struct inputs made[TYPES][2];
    const int arguments = subject.shape == BINARY ? 2 : 1;
    struct inputs *inputs = &made[subject.type][arguments - 1];
    if (inputs->count == 0) {
        *inputs =
            (subject.type <= DOUBLE ? floating_inputs : fixed_inputs)(subject.type, arguments);
    }
    uint64_t hash = 1;
    for (size_t i = 0; i < inputs->count; i += (size_t)arguments) {
        const uint64_t a = inputs->values[i];
        const uint64_t b = arguments == 2 ? inputs->values[i + 1] : 0;
        const struct results results = call(subject, a, b);
        hash = add_results(hash, results);
        if (mode == RESULTS) {
            printf(" %" PRIx64 " %" PRIx64 ": %" PRIx64 " %" PRIx64 "\n%s", a, b, results.first,
                   results.second, name);
        }
    }
    print_digest(hash);
}

/* Two Q15 arguments are the halves of n. A wider second argument is a random one. */
static void sweep_every(struct subject subject)
{
    for (uint64_t block = 0; block < 8; block++) {
        uint64_t hash = 1;
        for (uint64_t n = block << 29; n < (block + 1) << 29; n++) {
            uint64_t other = 0;
            if (subject.shape == BINARY) {
                other = subject.type == Q15 ? n >> 16 : scramble(n);
            }
            hash = add_results(hash, call(subject, n, other));
        }
        print_digest(hash);
    }
}

static int index_of(const char *word, const char *const *words, int count)
{
    for (int i = 0; i < count; i++) {
        if (strcmp(word, words[i]) == 0) {
            return i;
        }
    }
    fail("unknown word", word);
}

int main(int argc, char **argv)
{
    static const char *const modes[MODES] = {"digests", "results", "every"};
    static const char *const types[TYPES] = {"float", "double", "q15", "q31"};
    static const char *const shapes[SHAPES] = {"UNARY", "BINARY", "PAIR"};
    if (argc != 3 && argc != 4) {
        fail("usage", "sweep digests|results|every LIBRARY [TAG]");
    }
    const enum mode mode = (enum mode)index_of(argv[1], modes, MODES);
    void *library = dlopen(argv[2], RTLD_NOW);
    if (library == NULL) {
        fail("cannot load", dlerror());
    }
    char name[32];
    char type[32];
    char shape[32];
    while (scanf("%31s %31s %31s%*[^\n]", name, type, shape) == 3) {
        char symbol[64];
        snprintf(symbol, sizeof symbol, "fastm_%s%s", name, argc == 4 ? argv[3] : "");
        const struct subject subject = {(any_function)dlsym(library, symbol),
                                        (enum type)index_of(type, types, TYPES),
                                        (enum shape)index_of(shape, shapes, SHAPES)};
        if (subject.function == NULL) {
            fail("no such function", symbol);
        }
        printf("%s", name);
        if (mode == EVERY) {
            sweep_every(subject);
        } else {
            sweep_chosen(subject, name, mode);
        }
        printf("\n");
    }
    return 0;
}
