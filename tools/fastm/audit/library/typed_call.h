/* Included once for each type, with T as the type and TYPED(name) as a name of its own. */

static wide TYPED(load)(const void *values, unsigned lane)
{
    T value;
    memcpy(&value, (const char *)values + lane * sizeof value, sizeof value);
    return (wide)value;
}

static struct results TYPED(call)(any_function code, enum function function, const void *first,
                                  const void *second, unsigned lane)
{
    T a;
    T b;
    memcpy(&a, (const char *)first + lane * sizeof a, sizeof a);
    if (facts_of(function)->shape == SHAPE_PAIR) {
        ((void (*)(T, T *, T *))code)(a, &a, &b);
        return (struct results){{(wide)a, (wide)b}};
    }
    if (facts_of(function)->shape == SHAPE_BINARY) {
        memcpy(&b, (const char *)second + lane * sizeof b, sizeof b);
        return (struct results){{(wide)((T(*)(T, T))code)(a, b)}};
    }
    return (struct results){{(wide)((T(*)(T))code)(a)}};
}

#undef T
#undef TYPED
