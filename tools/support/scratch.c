#include "support.h"

#include <ftw.h>

static GSList *folders;

static int remove_entry(const char *name, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(name);
}

static void remove_folders(void)
{
    enum { OPEN_FOLDERS = 4 };
    for (; folders; folders = g_slist_delete_link(folders, folders)) {
        nftw(folders->data, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    }
}

const char *make_scratch_folder(const char *parent)
{
    const char *absolute = real_path(parent);
    char *path = absolute ? mkdtemp(lasting(g_strconcat(absolute, "/fastm-XXXXXX", NULL))) : NULL;
    if (!path) {
        fail_system("cannot create a temporary folder in %s", parent);
    }
    folders = g_slist_prepend(folders, path);
    atexit(remove_folders);
    return path;
}

const char *scratch_path(const char *name)
{
    static const char *folder;
    if (!folder) {
        folder = make_scratch_folder(g_get_tmp_dir());
    }
    return format("%s/%s", folder, name);
}

void fail_to_store(void)
{
    fail_system("cannot store the command's data in %s (TMPDIR)", g_get_tmp_dir());
}
