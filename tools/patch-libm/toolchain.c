/* Patches whichever archive a compiler takes its trigonometry from. */
#include "patcher.h"

/* The last of the compiler's flags that fits the pattern, or NULL. */
static const char *find_flag(char *const *compiler, const char *pattern)
{
    const char *found = NULL;
    for (; *compiler; compiler++) {
        found = matches(*compiler, pattern) ? *compiler : found;
    }
    return found;
}

/* The installation may have moved, and the build folder has the same layout. */
static const char *single_file(void)
{
    const char *program = real_path("/proc/self/exe");
    const char *source = format("%s/../share/fastm/fastm.c", folder_of(program ? program : ""));
    source = access(source, R_OK) == 0 ? source : FASTM_DATADIR "/fastm/fastm.c";
    if (access(source, R_OK) != 0) {
        fail_system("without --with, libfastm is compiled from %s", source);
    }
    return source;
}

/* With the flags that the build uses for libfastm.a. */
static struct member compile_member(const struct request *request, const char *name,
                                    const char *source, const char *family)
{
    const char *level = find_flag(request->compiler, "^-O[sz3]$");
    const char *object = scratch_path("fastm.o");
    const char *digits =
        request->precision ? format("-DFASTM_PRECISION=%s", request->precision) : NULL;
    GArray *flags = new_list(sizeof(char *));
    char **fixed =
        split(format("%s %s -std=gnu11 -w -Wfatal-errors -fno-fast-math -ffp-contract=off "
                     "-fno-builtin -fno-lto -ffunction-sections -fdata-sections "
                     "-DFASTM_CONTRACTION_IS_OFF -DFASTM_NO_EXPLICIT_NAMES -c -xc",
                     level ? level : "-O2", family),
              " ");
    g_array_append_vals(flags, fixed, g_strv_length(fixed));
    g_array_append_vals(flags, (const char *[]){source, "-o", object, digits}, 4);
    compile(request->compiler, (const char **)STRINGS(flags));
    return open_member(source, format("%s.o", name), read_file(object));
}

static const char *compile_library(const struct request *request, const char *name,
                                   const char *family)
{
    const struct member member = compile_member(request, name, single_file(), family);
    const char *path = scratch_path(format("lib%s.a", name));
    write_archive(g_array_append_val(new_list(sizeof member), member), path);
    return path;
}

/* picolibc's specs put their folder ahead of the user's -L. Only the linker's own name comes before
 * that, so these specs add ours to the name, and may stand anywhere among the flags. They also drop
 * the functions that are not called, as picolibc's did until 1.8.12. `folders` ends with NULL. */
static const char *write_specs(const char *const *folders)
{
    const char *path = format("%s/fastm.specs", folders[0]);
    GString *specs = lasting(g_string_new("*linker:\n+ %{!r:--gc-sections}"));
    for (; *folders; folders++) {
        g_string_append(specs, " -L");
        for (const char *next = *folders; *next; next++) {
            g_string_append_printf(specs, "%s%c", strchr(" \t%|\\", *next) ? "\\" : "", *next);
        }
    }
    g_string_append(specs, "\n\n");
    replace_file(path, specs->str, specs->len);
    return format("--specs=%s", path);
}

/* Each flag is tried, since one that does nothing gives no error. With `stage` in front of
 * `folder`, the linker sees what `folder` will hold once `archive` has moved there. */
static bool needs_specs(char *const *compiler, const char *stage, const char *folder,
                        const char *archive)
{
    if (is_same(archive_with_sin(compiler, format("-L%s", stage), format("-L%s", folder)),
                archive)) {
        return false;
    }
    const char *specs = write_specs((const char *[]){stage, folder, NULL});
    if (!is_same(archive_with_sin(compiler, specs, NULL), archive)) {
        fail("no flag makes %s look in %s first; link with -lfastm instead", compiler[0], folder);
    }
    return true;
}

static const char *new_folder;

static void remove_new_folder_if_empty(void)
{
    if (new_folder) {
        rmdir(new_folder);
    }
}

/* Nothing in the folder changes until a link has been seen to take the new archive. */
static void install(struct request request)
{
    new_folder = mkdir(request.output, 0777) == 0 ? request.output : NULL;
    const char *folder = new_folder || errno == EEXIST ? real_path(request.output) : NULL;
    if (!folder) {
        fail_system("cannot create the folder %s", request.output);
    }
    const char *stage = make_scratch_folder(folder);
    const char *staged = format("%s/%s", stage, file_name_of(request.input));
    request.output = format("%s/%s", folder, file_name_of(request.input));
    const char *report = patch(&request, staged);
    const bool has_specs = needs_specs(request.compiler, stage, folder, staged);
    const char *flag =
        has_specs ? write_specs((const char *[]){folder, NULL}) : format("-L%s", folder);
    if (rename(staged, request.output) != 0) {
        fail_system("cannot write %s", request.output);
    }
    fputs(report, stderr);
    if (!has_specs && !find_flag(request.compiler, "-gc-sections")) {
        note("link with -Wl,--gc-sections too, or the image holds all of libfastm's functions");
    }
    puts(flag);
}

void patch_toolchain(struct request request)
{
    atexit(remove_new_folder_if_empty);
    request.compiler = without_outputs(request.compiler);
    if (!request.library && !request.precision &&
        find_flag(request.compiler, "^(-D)?FASTM_REPRODUCIBLE(=[^0]|$)") &&
        !find_flag(request.compiler, "^(-D)?FASTM_PRECISION=")) {
        fail_with(EXIT_USAGE,
                  "a reproducible build must give --precision, since its bits depend on it: 14 "
                  "keeps the bits that the earlier default gave, and 20 is right for new work");
    }
    /* Even an empty file's object records the CPU that the flags name. */
    const struct member empty = compile_member(&request, "empty", "/dev/null", "-w");
    request.cpu = target_of(&empty);
    request.input = archive_with_sin(request.compiler, NULL, NULL);
    if (!request.library) {
        request.library = compile_library(&request, "fastm", "-DFASTM_ONLY_TRIG");
        if (request.has_extra) {
            compile_library(&request, "fastm-extra", "-DFASTM_EXTRA -DFASTM_ONLY_EXTRA");
        }
    }
    install(request);
}
