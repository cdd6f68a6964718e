#include "patch.h"

#include "object.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct library {
    struct archive archive;
    struct target target;
    struct buffer names; /* What it defines: strings, one after another. */
};

struct job {
    const struct patch_request *request;
    struct library libraries[2];
    size_t library_count;
    struct archive_writer output;
    size_t replaced;
};

/* By identity, not by name, to see through links of both kinds. */
static void require_distinct(const char *output, const char *input)
{
    struct stat out;
    struct stat in;
    if (stat(output, &out) != 0) {
        return;
    }
    if (!S_ISREG(out.st_mode)) {
        fail("the output %s exists and is not a regular file", output);
    }
    if (stat(input, &in) == 0 && in.st_dev == out.st_dev && in.st_ino == out.st_ino) {
        fail("the output %s is the same file as %s; name another, or remove it if it is a link",
             output, input);
    }
}

static void read_library(struct job *job, const char *path, const char *usual_name)
{
    require_distinct(job->request->output, path);
    struct library *library = &job->libraries[job->library_count++];
    library->archive = archive_read(path);
    bool has_shim = false;
    for (size_t i = 0; i < library->archive.count; i++) {
        struct object object = object_open(&library->archive, i);
        if (object_is_shim(&object)) {
            has_shim = true;
            object_target(&object, &library->target);
        }
        for (size_t symbol = 0; symbol < object.symbols.table.count; symbol++) {
            const char *name = object_definition(&object, symbol);
            if (name != NULL) {
                append(&library->names, name, strlen(name) + 1);
            }
        }
    }
    if (!has_shim) {
        fail("%s is not %s: it has no fastm_shim_ symbols", path, usual_name);
    }
}

/* NULL if none does. */
static const struct library *library_that_defines(const struct job *job, const char *name)
{
    for (size_t i = 0; name != NULL && i < job->library_count; i++) {
        const struct buffer *names = &job->libraries[i].names;
        for (size_t at = 0; at < names->size; at += strlen((char *)names->bytes + at) + 1) {
            if (is_same((char *)names->bytes + at, name)) {
                return &job->libraries[i];
            }
        }
    }
    return NULL;
}

/* Only replaced members are compared: one in assembly may claim less than the archive needs. */
static void require_same_target(const struct job *job, const struct library *replacement,
                                const struct object *replaced)
{
    const char *library = replacement->archive.path;
    const char *input = replaced->archive->path;
    const struct target *ours = &replacement->target;
    const struct target *cpu = job->request->cpu;
    struct target theirs;
    object_target(replaced, &theirs);

    if (ours->machine != theirs.machine || strcmp(ours->architecture, theirs.architecture) != 0) {
        fail("wrong architecture: %s is for %s, but %s is for %s", library, ours->architecture,
             input, theirs.architecture);
    }
    if (*ours->float_abi && *theirs.float_abi && strcmp(ours->float_abi, theirs.float_abi) != 0) {
        fail("wrong float ABI: that of %s is %s, but that of %s is %s", library, ours->float_abi,
             input, theirs.float_abi);
    }
    for (size_t i = 0; i < ours->feature_count && !job->request->allow_newer_cpu; i++) {
        const char *feature = ours->features[i];
        if (cpu != NULL && !target_has_feature(cpu, feature)) {
            fail("wrong CPU: %s needs %s, but the compiler's flags name a CPU without it", library,
                 feature);
        }
        if (cpu == NULL && !multilib_serves(&theirs, feature)) {
            fail("wrong CPU: %s needs %s, but %s is for CPUs that may lack it "
                 "(if yours has it, add --allow-newer-cpu)",
                 library, feature, input);
        }
    }
}

static void copy_object(struct job *job, const struct object *object)
{
    archive_add_member(&job->output, object->member);
    for (size_t i = 0; i < object->symbols.table.count; i++) {
        const char *name = object_definition(object, i);
        if (name != NULL) {
            archive_add_symbol(&job->output, name);
        }
    }
}

/* A member that also defines other names stays for their sake, and loses only the library's. */
static void patch_object(struct job *job, const struct object *object)
{
    size_t replaced = 0;
    size_t others = 0;
    for (size_t i = 0; i < object->symbols.table.count; i++) {
        const char *name = object_definition(object, i);
        const struct library *library = library_that_defines(job, name);
        if (library != NULL) {
            require_same_target(job, library, object);
            replaced++;
        } else if (name != NULL) {
            others++;
        }
    }
    if (replaced == 0) {
        copy_object(job, object);
        return;
    }

    job->replaced++;
    bool stays = others > 0 && !object_is_shim(object);
    for (size_t i = 0; stays && i < object->symbols.table.count; i++) {
        if (library_that_defines(job, object_definition(object, i))) {
            object_undefine(object, i);
        }
    }
    if (stays) {
        copy_object(job, object);
    }
    if (job->request->verbose) {
        fprintf(job->request->report, "%s %s\n", stays ? "trimmed" : "removed",
                object->member->name);
    }
}

size_t patch(const struct patch_request *request, const char *path)
{
    require_distinct(request->output, request->input);
    struct job job = {.request = request};
    read_library(&job, request->library, "libfastm.a");
    if (request->extra_library != NULL) {
        read_library(&job, request->extra_library, "libfastm-extra.a");
    }

    struct archive input = archive_read(request->input);
    for (size_t i = 0; i < input.count; i++) {
        struct object object = object_open(&input, i);
        patch_object(&job, &object);
    }
    if (job.replaced == 0) {
        fail("%s defines no trigonometric function; picolibc and musl keep theirs in libc.a, "
             "newlib in libm.a",
             input.path);
    }
    for (struct library *library = job.libraries; library < job.libraries + job.library_count;
         library++) {
        for (size_t i = 0; i < library->archive.count; i++) {
            struct object object = object_open(&library->archive, i);
            copy_object(&job, &object);
        }
        archive_free(&library->archive);
        free(library->names.bytes);
    }
    archive_write(&job.output, path);
    archive_free(&input);
    return job.replaced;
}

void report_patch(const struct patch_request *request, size_t replaced)
{
    fprintf(request->report, "%s: replaced the trigonometry%s of %zu member%s\n", request->output,
            request->extra_library ? " and the extra functions" : "", replaced,
            replaced == 1 ? "" : "s");
}
