#include "patcher.h"

struct job {
    const struct request *request;
    GArray *ours;         /* the members of libfastm's archives */
    GHashTable *definers; /* for each name in those, its member */
    GArray *output;
    GString *report;
};

static bool is_shim(const struct member *member)
{
    return defines_prefix(member, "fastm_shim_");
}

/* The output is told from an input by identity, not by name, to see through links of both kinds. */
static GArray *read_input(const struct job *job, const char *input)
{
    const char *output = job->request->output;
    struct stat out;
    struct stat in;
    const bool exists = stat(output, &out) == 0;
    if (exists && !S_ISREG(out.st_mode)) {
        fail("the output %s exists and is not a regular file", output);
    }
    if (exists && stat(input, &in) == 0 && is_same_file(&in, &out)) {
        fail("the output %s is the same file as %s; name another, or remove it if it is a link",
             output, input);
    }
    return read_archive(input);
}

static void read_library(struct job *job, const char *path, const char *usual_name)
{
    GArray *members = read_input(job, path);
    const unsigned count_before = job->ours->len;
    FOR_EACH (struct member, member, members) {
        /* A member without a shim is there to force the archive into a link. */
        if (!is_shim(member)) {
            continue;
        }
        g_array_append_vals(job->ours, member, 1);
        FOR_EACH (const struct elf_symbol, symbol, member->object.symbols) {
            if (is_definition(symbol)) {
                g_hash_table_insert(job->definers, (char *)symbol->name, member);
            }
        }
    }
    if (job->ours->len == count_before) {
        fail("%s is not %s: it has no fastm_shim_ symbols", path, usual_name);
    }
}

/* Only replaced members are compared: one in assembly may claim less than the archive needs. */
static void require_same_target(const struct request *request, const struct member *shim,
                                const struct member *replaced)
{
    const char *library = shim->archive;
    const char *input = replaced->archive;
    const struct target ours = target_of(shim);
    const struct target theirs = target_of(replaced);
    if (!is_same_architecture(&shim->object.header, &replaced->object.header)) {
        fail("wrong architecture: %s is for %s, but %s is for %s", library, ours.architecture,
             input, theirs.architecture);
    }
    if (ours.float_abi && theirs.float_abi && !is_same(ours.float_abi, theirs.float_abi)) {
        fail("wrong float ABI: that of %s is %s, but that of %s is %s", library, ours.float_abi,
             input, theirs.float_abi);
    }
    for (char **feature = STRINGS(ours.features); *feature && !request->allow_newer_cpu;
         feature++) {
        if (request->compiler && !has_feature(&request->cpu, *feature)) {
            fail("wrong CPU: %s needs %s, but the compiler's flags name a CPU without it", library,
                 *feature);
        }
        if (!request->compiler && !multilib_serves(&theirs, *feature)) {
            fail("wrong CPU: %s needs %s, but %s is for CPUs that may lack it "
                 "(if yours has it, add --allow-newer-cpu)",
                 library, *feature, input);
        }
    }
}

/* A member that also defines other names stays for their sake, and loses only the library's.
 * Returns whether it had any of those. */
static bool patch_member(struct job *job, struct member *member)
{
    bool has_ours = false;
    bool has_others = false;
    FOR_EACH (const struct elf_symbol, symbol, member->object.symbols) {
        const struct member *shim = g_hash_table_lookup(job->definers, symbol->name);
        if (is_definition(symbol) && shim) {
            require_same_target(job->request, shim, member);
            has_ours = true;
        }
        has_others |= is_definition(symbol) && !shim;
    }
    const bool stays = !has_ours || (has_others && !is_shim(member));
    FOR_EACH (struct elf_symbol, symbol, member->object.symbols) {
        if (stays && is_definition(symbol) && g_hash_table_contains(job->definers, symbol->name)) {
            undefine(member, symbol);
        }
    }
    g_array_append_vals(job->output, member, stays);
    if (has_ours && job->request->verbose) {
        g_string_append_printf(job->report, "%s %s\n", stays ? "trimmed" : "removed", member->name);
    }
    return has_ours;
}

const char *patch(const struct request *request, const char *path)
{
    struct job job = {request, new_list(sizeof(struct member)),
                      lasting(g_hash_table_new(g_str_hash, g_str_equal)),
                      new_list(sizeof(struct member)), lasting(g_string_new(""))};
    GArray *input = read_input(&job, request->input);
    read_library(&job, request->library, "libfastm.a");
    if (request->has_extra) {
        /* The build and the installation both keep it beside libfastm.a. */
        const int length = (int)(file_name_of(request->library) - request->library);
        read_library(&job, format("%.*slibfastm-extra.a", length, request->library),
                     "libfastm-extra.a");
    }
    size_t replaced = 0;
    FOR_EACH (struct member, member, input) {
        replaced += patch_member(&job, member);
    }
    if (replaced == 0) {
        fail("%s defines no trigonometric function; picolibc and musl keep theirs in libc.a, "
             "newlib in libm.a",
             request->input);
    }
    write_archive(g_array_append_vals(job.output, job.ours->data, job.ours->len), path);
    return format("%s%s: replaced the trigonometry%s of %zu member%s\n", job.report->str,
                  request->output, request->has_extra ? " and the extra functions" : "", replaced,
                  replaced == 1 ? "" : "s");
}
