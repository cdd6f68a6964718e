#include "support.h"

void *lasting(void *memory)
{
    /* This tells a leak checker that the memory is kept on purpose. */
    static GSList *kept;
    kept = g_slist_prepend(kept, memory);
    return memory;
}

const char *format(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    const char *text = lasting(g_strdup_vprintf(pattern, arguments));
    va_end(arguments);
    return text;
}

char **split(const char *text, const char *separators)
{
    return lasting(g_strsplit_set(text ? text : "", separators, 0));
}

static GRegex *compiled(const char *pattern)
{
    static GHashTable *known;
    known = known ? known : g_hash_table_new(NULL, NULL);
    if (!g_hash_table_contains(known, pattern)) {
        g_hash_table_insert(known, (char *)pattern, g_regex_new(pattern, G_REGEX_RAW, 0, NULL));
    }
    return g_hash_table_lookup(known, pattern);
}

char **capture(const char *text, const char *pattern)
{
    g_autoptr(GMatchInfo) match = NULL;
    const bool found = g_regex_match(compiled(pattern), text, 0, &match);
    return found ? lasting(g_match_info_fetch_all(match)) : NULL;
}

bool matches(const char *text, const char *pattern)
{
    return g_regex_match(compiled(pattern), text, 0, NULL);
}

GArray *new_list(size_t item_size)
{
    return lasting(g_array_new(true, true, (guint)item_size));
}

void add_string(GArray *list, const char *text)
{
    g_array_append_val(list, text);
}
