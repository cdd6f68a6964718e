#include "toolchain.h"

#include "compiler.h"
#include "flags.h"
#include "object.h"
#include "scratch.h"

#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

struct path {
    char text[PATH_MAX];
};

static const char *scratch;

PRINTF_LIKE(1) static struct path formatted(const char *format, ...)
{
    struct path path;
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(path.text, sizeof path.text, format, arguments);
    va_end(arguments);
    if (length < 0 || length >= PATH_MAX) {
        fail("%.40s... is too long", path.text);
    }
    return path;
}

static struct path resolved(const char *name)
{
    struct path path;
    if (realpath(name, path.text) == NULL) {
        fail_system("cannot find %s", name);
    }
    return path;
}

/* The installation may have moved, and the build folder has the same layout. */
static struct path single_file(void)
{
    struct path program = resolved("/proc/self/exe");
    struct path source = formatted("%s/../share/fastm/fastm.c", dirname(program.text));
    if (access(source.text, R_OK) != 0) {
        source = formatted("%s/fastm/fastm.c", FASTM_DATADIR);
    }
    if (access(source.text, R_OK) != 0) {
        fail_system("without --with, libfastm is compiled from %s", source.text);
    }
    return source;
}

/* Compiles `source` as the build does libfastm.a, into libNAME.a in the scratch folder.
 * `definitions` ends at the first NULL. */
static struct path compile_archive(char *const *compiler, const char *source, const char *name,
                                   const char *const definitions[3])
{
    const char *level = "-O2";
    for (char *const *flag = compiler; *flag != NULL; flag++) {
        if (is_same(*flag, "-Os") || is_same(*flag, "-Oz") || is_same(*flag, "-O3")) {
            level = *flag;
        }
    }
    struct path object = formatted("%s/fastm.o", scratch);
    compile(compiler, (const char *const[]){level,
                                            "-std=gnu11",
                                            "-w",
                                            "-Wfatal-errors",
                                            "-fno-fast-math",
                                            "-ffp-contract=off",
                                            "-fno-builtin",
                                            "-fno-lto",
                                            "-ffunction-sections",
                                            "-fdata-sections",
                                            "-DFASTM_CONTRACTION_IS_OFF",
                                            "-DFASTM_NO_EXPLICIT_NAMES",
                                            "-o",
                                            object.text,
                                            "-c",
                                            "-xc",
                                            source,
                                            definitions[0],
                                            definitions[1],
                                            definitions[2],
                                            NULL});

    struct buffer code = read_file(object.text);
    struct archive_writer writer = {0};
    archive_add_member(&writer,
                       &(struct member){formatted("%s.o", name).text, code.bytes, code.size});
    free(code.bytes);
    struct path archive = formatted("%s/lib%s.a", scratch, name);
    archive_write(&writer, archive.text);
    return archive;
}

/* Even an empty file's object records the CPU that the flags name. */
static void read_cpu(char *const *compiler, struct target *cpu)
{
    struct path path = compile_archive(compiler, "/dev/null", "empty", (const char *[3]){NULL});
    struct archive archive = archive_read(path.text);
    struct object object = object_open(&archive, 0);
    object_target(&object, cpu);
    archive_free(&archive);
}

static struct path archive_selected_by(char *const *compiler, const char *first, const char *second)
{
    struct path program = formatted("%s/program", scratch);
    char *found = archive_with_sin(compiler, (const char *[]){first, second}, program.text);
    struct path archive = formatted("%s", found);
    free(found);
    return archive;
}

/* picolibc's specs put their folder ahead of the user's -L. Only the linker's own name comes before
 * that, so these specs add ours to the name, and may stand anywhere among the flags. They also drop
 * the functions that are not called, as picolibc's did until 1.8.12. `folders` ends with NULL. */
static struct path write_specs(const char *place, const char *const *folders)
{
    static const char start[] = "*linker:\n+ %{!r:--gc-sections}";
    struct buffer specs = {0};
    append(&specs, start, strlen(start));
    for (; *folders != NULL; folders++) {
        append(&specs, " -L", strlen(" -L"));
        for (const char *next = *folders; *next != '\0'; next++) {
            append(&specs, "\\", strchr(" \t%|\\", *next) != NULL);
            append(&specs, next, 1);
        }
    }
    append(&specs, "\n\n", 2);
    struct path path = formatted("%s/fastm.specs", place);
    write_file(path.text, &specs);
    free(specs.bytes);
    return formatted("--specs=%s", path.text);
}

/* Each flag is tried, since one that does nothing gives no error. With `stage` in front of
 * `folder`, the linker sees what `folder` will hold once `archive` has moved there. */
static bool needs_specs(char *const *compiler, const char *stage, const char *folder,
                        const char *archive)
{
    struct path flags[] = {formatted("-L%s", stage), formatted("-L%s", folder)};
    if (is_same(archive_selected_by(compiler, flags[0].text, flags[1].text).text, archive)) {
        return false;
    }
    struct path specs = write_specs(stage, (const char *[]){stage, folder, NULL});
    if (!is_same(archive_selected_by(compiler, specs.text, NULL).text, archive)) {
        fail("no flag makes %s look in %s first; link with -lfastm instead", compiler[0], folder);
    }
    return true;
}

static void advise_on_sections(char *const *compiler)
{
    for (; *compiler != NULL; compiler++) {
        if (strstr(*compiler, "-gc-sections")) {
            return;
        }
    }
    note("link with -Wl,--gc-sections too, or the image holds all of libfastm's functions");
}

/* Nothing in `output` changes until a link has been seen to take the new archive. */
static void install(struct patch_request request, char *const *compiler)
{
    bool is_new = mkdir(request.output, 0777) == 0;
    if (!is_new && errno != EEXIST) {
        fail_system("cannot create the folder %s", request.output);
    }
    struct path folder = resolved(request.output);
    const char *stage = make_scratch_folder(folder.text, is_new);
    struct path output = formatted("%s/%s", folder.text, file_name_of(request.input));
    struct path staged = formatted("%s/%s", stage, file_name_of(request.input));
    request.output = output.text;
    request.report = stderr;
    size_t replaced = patch(&request, staged.text);

    bool has_specs = needs_specs(compiler, stage, folder.text, staged.text);
    struct path flag = has_specs ? write_specs(folder.text, (const char *[]){folder.text, NULL})
                                 : formatted("-L%s", folder.text);
    if (rename(staged.text, output.text) != 0) {
        fail_system("cannot write %s", output.text);
    }
    report_patch(&request, replaced);
    if (!has_specs) {
        advise_on_sections(compiler);
    }
    puts(flag.text);
}

void patch_toolchain(struct patch_request request, char *const *command, const char *precision,
                     bool has_extra)
{
    const char *temporary = getenv("TMPDIR");
    scratch = make_scratch_folder(temporary != NULL && *temporary ? temporary : "/tmp", false);
    /* A compiler that is interrupted may leave its own files behind. */
    setenv("TMPDIR", scratch, 1);
    char **compiler = without_outputs(command);

    static struct target cpu;
    read_cpu(compiler, &cpu);
    request.cpu = &cpu;
    struct path input = archive_selected_by(compiler, NULL, NULL);
    request.input = input.text;

    struct path definition = formatted("-DFASTM_PRECISION=%s", precision ? precision : "");
    const char *digits = precision ? definition.text : NULL;
    struct path libraries[2];
    if (request.library == NULL) {
        libraries[0] = compile_archive(compiler, single_file().text, "fastm",
                                       (const char *[3]){"-DFASTM_ONLY_TRIG", digits});
        request.library = libraries[0].text;
    }
    if (has_extra && request.extra_library == NULL) {
        libraries[1] =
            compile_archive(compiler, single_file().text, "fastm-extra",
                            (const char *[3]){"-DFASTM_EXTRA", "-DFASTM_ONLY_EXTRA", digits});
        request.extra_library = libraries[1].text;
    }
    install(request, compiler);
    free_words(compiler);
}
