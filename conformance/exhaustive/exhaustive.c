/* fastm-exhaustive: every float input of the one-argument functions, for many libraries at once. */
#include "../../tools/common/buffer.h"
#include "../../tools/common/message.h"
#include "../checks/expected.h"
#include "../command/results.h"
#include "block.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

const struct tool this_tool = {"fastm-exhaustive", EXIT_BAD_INPUT};

static const char help[] =
    "Usage: fastm-exhaustive [OPTION]... PRECISION:LIBRARY...\n"
    "Check every float input of the one-argument functions: the bound, correct rounding, peaks,\n"
    "range, ends, sign, symmetry, seams, exception flags and sincosf's bits.\n"
    "\n"
    "  --function LIST  names such as sinf,sincosf,expf, or the families trig and extra\n"
    "                   (default: all that each library has)\n"
    "  --interval A:B   only inputs from A to B, and their negatives\n"
    "  --stride N       only one block of 1024 neighbours in every N; best odd\n"
    "  --firmware       leave out underflow, which only a host must report\n"
    "  --reproducible   leave out correct rounding at precision 23\n"
    "  --threads N      default: one for each CPU\n"
    "\n"
    "Exit status: 0 if every library conforms, 1 if one does not, 2 for bad usage or input.\n";

/* Threads take a chunk of blocks at a time, and MPFR confirms the reference once in each. */
enum { CHUNK = 64, MAX_THREADS = 256, MAX_STRIDE = 1 << 20, LARGEST_PATTERN = 0x7fffffff };

struct job {
    struct candidate *candidates;
    int candidate_count;
    bool needed[OPERATIONS];
    uint32_t first; /* the bit patterns of the magnitudes */
    uint32_t last;
    uint32_t stride;
    atomic_uint next_chunk;
    _Atomic uint64_t magnitudes_done;
};

static void show_progress(uint32_t chunks_done, uint32_t chunks)
{
    const bool is_terminal = isatty(STDERR_FILENO);
    const uint32_t steps = is_terminal ? 100 : 20;
    if (chunks_done * steps / chunks != (chunks_done - 1) * steps / chunks) {
        fprintf(stderr, "%u%%%c", chunks_done * 100 / chunks,
                is_terminal && chunks_done != chunks ? '\r' : '\n');
    }
}

static uint32_t count_blocks(const struct job *job)
{
    return (job->last / BLOCK - job->first / BLOCK) / job->stride + 1;
}

static void check_chunk(struct job *job, struct block *block, uint32_t chunk)
{
    for (uint32_t index = chunk * CHUNK; index / CHUNK == chunk && index < count_blocks(job);
         index++) {
        const uint32_t start = (job->first / BLOCK + index * job->stride) * BLOCK;
        const uint32_t end = start + BLOCK;
        block->first = start > job->first ? start : job->first;
        block->count = (int)((end < job->last ? end : job->last) - block->first) + 1;
        block->own = block->count - (end <= job->last);
        compute_references(block, job->needed);
        if (index % CHUNK == 0) {
            confirm_references(block, job->needed, (int)(chunk % (uint32_t)block->count));
        }
        for (int i = 0; i < job->candidate_count; i++) {
            check_block(&job->candidates[i], block);
        }
        job->magnitudes_done += (uint64_t)block->own;
    }
}

static void *work(void *context)
{
    struct job *job = context;
    struct block *block = allocated(calloc(1, sizeof *block));
    const uint32_t chunks = (count_blocks(job) - 1) / CHUNK + 1;
    for (uint32_t i = 0; (i = atomic_fetch_add(&job->next_chunk, 1)) < chunks;) {
        /* A step that is prime, and larger than the count, visits each chunk once. It keeps the
         * progress even, and meets the largest errors early. */
        check_chunk(job, block, (uint32_t)(i * 2654435761ULL % chunks));
        show_progress(i + 1, chunks);
    }
    free(block);
    mpfr_free_cache();
    return NULL;
}

static void run_threads(struct job *job, int count)
{
    pthread_t threads[MAX_THREADS];
    for (int i = 0; i < count; i++) {
        if (pthread_create(&threads[i], NULL, work, job) != 0) {
            fail("cannot start a thread");
        }
    }
    for (int i = 0; i < count; i++) {
        pthread_join(threads[i], NULL);
    }
}

static void load_candidate(struct job *job, struct candidate *candidate, char *operand,
                           const struct selection *selection)
{
    if (strchr(operand, ':') == NULL) {
        fail("expected PRECISION:LIBRARY, not '%s'", operand);
    }
    const struct precision *precision = parse_precision(strsep(&operand, ":"));
    const struct library library = open_library(operand);
    candidate->path = operand;
    bool is_partner[OPERATIONS] = {false};
    bool has_any = false;
    /* Backwards, since sincosf needs sinf and cosf to compare with. */
    for (int i = FUNCTIONS_PER_TYPE - 1; i >= 0; i--) {
        struct candidate_function *subject = &candidate->functions[i];
        *subject = (struct candidate_function){.function = make_function(i, FLOAT, precision),
                                               .lock = PTHREAD_MUTEX_INITIALIZER,
                                               .worst_share = -1,
                                               .checks_underflow = !selection->is_firmware};
        struct function *function = &subject->function;
        function->is_reproducible = selection->is_reproducible;
        function->is_on_this_host = !selection->is_firmware;
        if (is_partner[function->operation] ||
            (arity(function) == 1 && is_selected(selection, function) &&
             is_expected(selection, &library, function))) {
            has_any = job->needed[function->operation] = is_partner[function->operation] = true;
            range_limits(function, 0, subject->range_limits[0]);
            range_limits(function, SIGN, subject->range_limits[1]);
            subject->address = find_symbol(&library, function->symbol);
            if (subject->address == NULL) {
                fail("%s does not define %s", operand, function->symbol);
            }
        }
    }
    if (!has_any) {
        fail("--function leaves nothing to check in %s", operand);
    }
}

static void select_unary_floats(struct selection *selection, char *list)
{
    while (list != NULL) {
        char *name = strsep(&list, ",");
        bool is_fit = strcmp(name, "trig") == 0 || strcmp(name, "extra") == 0;
        select_functions(selection, name);
        for (int i = 0; i < FUNCTIONS_PER_TYPE; i++) {
            const struct function function = make_function(i, FLOAT, &(struct precision){0});
            is_fit |= arity(&function) == 1 && strcmp(name, function.symbol) == 0;
        }
        if (!is_fit) {
            fail("only the float functions of one argument can be checked for every input");
        }
    }
}

static void choose_magnitudes(struct job *job, const struct selection *selection)
{
    const struct interval interval = interval_in(selection, &binary32);
    const ordinal nearest = interval.low > -interval.high ? interval.low : -interval.high;
    const ordinal furthest = interval.high > -interval.low ? interval.high : -interval.low;
    job->first = nearest > 0 ? (uint32_t)nearest : 0;
    job->last = selection->interval_ends[0] != NULL ? (uint32_t)furthest : LARGEST_PATTERN;
}

static bool report(const struct job *job, struct candidate *candidate)
{
    const uint64_t inputs = 2 * job->magnitudes_done;
    printf("\n%s at precision %d\n", candidate->path,
           candidate->functions[0].function.precision->name);
    print_table_heading();
    uint64_t failures = 0;
    for (int i = 0; i < FUNCTIONS_PER_TYPE; i++) {
        struct candidate_function *subject = &candidate->functions[i];
        struct findings *findings = &subject->findings;
        if (subject->address == NULL) {
            continue;
        }
        /* sincosf has the bits of sinf and cosf, or fails. */
        findings->worst = candidate->functions[subject->function.operation].findings.worst;
        findings->worst.inputs = findings->worst.inputs != 0 ? inputs : 0;
        for (int rule = 0; rule < RULES; rule++) {
            findings->tallies[rule].checks = inputs;
        }
        print_table_row(&subject->function, findings);
        print_failures(findings);
        failures += count_failures(findings);
    }
    return failures == 0;
}

/* Returns the number of threads. */
static int read_options(int argc, char **argv, struct selection *selection, struct job *job)
{
    static const struct option options[] = {
        {"function", required_argument, NULL, 'f'}, {"interval", required_argument, NULL, 'i'},
        {"firmware", no_argument, NULL, 'x'},       {"threads", required_argument, NULL, 't'},
        {"stride", required_argument, NULL, 's'},   {"reproducible", no_argument, NULL, 'R'},
        {"help", no_argument, NULL, 'h'},           {NULL, 0, NULL, 0}};
    cpu_set_t cpus;
    int threads = sched_getaffinity(0, sizeof cpus, &cpus) == 0 ? CPU_COUNT(&cpus) : 1;
    for (int option = 0; (option = next_option(argc, argv, options)) != -1;) {
        if (option == 'f') {
            select_unary_floats(selection, optarg);
        } else if (option == 'i') {
            select_interval(selection, optarg);
        } else if (option == 'x') {
            selection->is_firmware = true;
        } else if (option == 'R') {
            selection->is_reproducible = true;
        } else if (option == 's') {
            job->stride = (uint32_t)parse_count("--stride", optarg, 1, MAX_STRIDE);
        } else if (option == 't') {
            threads = (int)parse_count("--threads", optarg, 1, MAX_THREADS);
        } else {
            fputs(help, stdout);
            exit(EXIT_SUCCESS);
        }
    }
    if (optind == argc) {
        fail("name a library to check; see --help");
    }
    return threads < MAX_THREADS ? threads : MAX_THREADS;
}

int main(int argc, char **argv)
{
    static struct selection selection;
    static struct job job = {.stride = 1};
    const int threads = read_options(argc, argv, &selection, &job);
    job.candidate_count = argc - optind;
    job.candidates = allocated(calloc((size_t)job.candidate_count, sizeof *job.candidates));
    for (int i = 0; i < job.candidate_count; i++) {
        load_candidate(&job, &job.candidates[i], argv[optind + i], &selection);
    }
    choose_magnitudes(&job, &selection);
    prepare_references(job.needed);
    run_threads(&job, threads);
    bool conforms = true;
    for (int i = 0; i < job.candidate_count; i++) {
        conforms &= report(&job, &job.candidates[i]);
    }
    print_verdict(conforms);
    return conforms ? EXIT_CONFORMING : EXIT_NOT_CONFORMING;
}
