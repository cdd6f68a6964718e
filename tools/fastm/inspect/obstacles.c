#include "inspect.h"

#include <sys/xattr.h>

#ifdef __GLIBC__
static const bool built_for_musl = false;
#else
static const bool built_for_musl = true;
#endif

bool is_native(const struct elf_file *file)
{
    /* The linker's name for this executable's ELF header. Both classes start alike. */
    extern const GElf_Ehdr __ehdr_start __attribute__((visibility("hidden")));
    return is_same_architecture(&file->header, &__ehdr_start);
}

bool uses_musl(const struct elf_file *file)
{
    return file->interpreter && starts_with(file_name_of(file->interpreter), "ld-musl");
}

/* The kernel puts the loader in secure mode only when a program gains something by starting. */
const char *privilege_obstacle(const struct stat *file, bool has_capabilities, uid_t user,
                               gid_t group)
{
    if ((file->st_mode & S_ISUID) && file->st_uid != user) {
        return "is setuid, so the loader ignores LD_PRELOAD";
    }
    if ((file->st_mode & S_ISGID) && (file->st_mode & S_IXGRP) && file->st_gid != group) {
        return "is setgid, so the loader ignores LD_PRELOAD";
    }
    return has_capabilities && user != 0 ? "has file capabilities, so the loader ignores LD_PRELOAD"
                                         : NULL;
}

const char *preload_obstacle(const char *path, const struct elf_file *file)
{
    if (file && !is_native(file)) {
        return format("is for another architecture (%s)", elf_machine_name(file));
    }
    if (file && file->header.e_type != ET_EXEC && file->header.e_type != ET_DYN) {
        return "is not a linked program";
    }
    /* The loader itself can be run as a program. It has a soname; a static PIE has none. */
    if (file && !file->interpreter && !file->soname) {
        return "is statically linked";
    }
    if (file && file->interpreter && uses_musl(file) != built_for_musl) {
        return built_for_musl ? "does not use musl, which this libfastm was built for"
                              : "uses musl, and this libfastm was built for glibc";
    }
    struct stat status = {0};
    stat(path, &status);
    return privilege_obstacle(&status, getxattr(path, "security.capability", NULL, 0) > 0, getuid(),
                              getgid());
}
