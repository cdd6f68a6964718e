#include "../tuning.h"

static GHashTable *copies;

const char *save_copy(const char *path)
{
    /* The name ends as the file's does, for a --compare program that goes by the extension. */
    static unsigned count;
    const char *name = file_name_of(path);
    const char *copy = scratch_path(format("%u-%s", ++count, name + MAX(strlen(name), 200) - 200));
    if (copy_file(path, copy)) {
        return copy;
    }
    unlink(copy);
    return NULL;
}

static gboolean restore(void *path, void *copy, void *complains)
{
    if (!copy || copy_file(copy, path)) {
        return true;
    }
    if (complains) {
        note("cannot restore %s: %s; its contents are in %s", (char *)path, strerror(errno),
             (char *)copy);
    }
    return false;
}

static void restore_all(void)
{
    kill_descendants();
    /* The last run may have filled the disk, with its streams or with another of the files.
     * Removing a file would free nothing while it is open or mapped. */
    (void)!truncate(scratch_path("stdout"), 0);
    (void)!truncate(scratch_path("stderr"), 0);
    g_hash_table_foreach_remove(copies, restore, NULL);
    g_hash_table_foreach_remove(copies, restore, copies);
    if (g_hash_table_size(copies) > 0) {
        _exit(EXIT_OWN_FAILURE); /* This spares the temporary folder. */
    }
}

void restore_at_exit(const char *path, const char *copy)
{
    if (!copies) {
        copies = g_hash_table_new(g_str_hash, g_str_equal);
        atexit(restore_all);
    }
    g_hash_table_insert(copies, (char *)path, (char *)copy);
}
