/* The timed loops for one type. Consumes TYPE, ELEMENT (one lane of it), ISA and NAMED. */

typedef struct {
    TYPE sine;
    TYPE cosine;
} NAMED(pair);

/* Calls through `function`. If `chained`, each argument has the last result added to it, times a
 * zero that the compiler cannot see. In a wide type that arithmetic would cost as much as the call,
 * so there the argument's address waits instead. */
ISA __attribute__((always_inline)) static inline void
NAMED(run)(any_function function, const struct buffers *data, enum signature signature, int chained)
{
    const TYPE *xs = data->x;
    const TYPE *ys = data->y;
    TYPE *out = data->out;
    TYPE *second_out = data->second_out;
    const size_t count = data->count * sizeof(ELEMENT) / sizeof(TYPE);
    const int is_wide = sizeof(ELEMENT) > 8;
    const int zero = opaque_zero;
    TYPE nothing = {0};
    size_t offset = 0;
    for (size_t i = 0; i < count; i++) {
        const TYPE x = chained && !is_wide ? xs[i] + nothing : xs[i + offset];
        const TYPE y = chained && !is_wide ? ys[i] + nothing : ys[i + offset];
        if (signature == UNARY) {
            out[i] = ((TYPE(*)(TYPE))function)(x);
        } else if (signature == BINARY) {
            out[i] = ((TYPE(*)(TYPE, TYPE))function)(y, x);
        } else if (signature == PAIR) {
            ((void (*)(TYPE, TYPE *, TYPE *))function)(x, &out[i], &second_out[i]);
        } else {
            NAMED(pair) pair = ((NAMED(pair)(*)(TYPE))function)(x);
            out[i] = pair.sine;
            second_out[i] = pair.cosine;
        }
        const TYPE *other = signature >= PAIR ? &second_out[i] : &out[i];
        if (chained && is_wide) {
            offset =
                (*(const unsigned char *)&out[i] | *(const unsigned char *)other) & (size_t)zero;
        } else if (chained) {
            /* NOLINTNEXTLINE(*.DeadStores): only a wide type never reads it. */
            nothing = (signature >= PAIR ? out[i] + *other : out[i]) * (ELEMENT)zero;
        }
    }
}

/* Each constant pair of arguments gives a loop of its own, with no test inside. */
ISA static void NAMED(time)(any_function function, const struct buffers *data,
                            enum signature signature, int chained)
{
    switch (2 * (int)signature + chained) {
    case 2 * UNARY:
        NAMED(run)(function, data, UNARY, 0);
        break;
    case 2 * UNARY + 1:
        NAMED(run)(function, data, UNARY, 1);
        break;
    case 2 * BINARY:
        NAMED(run)(function, data, BINARY, 0);
        break;
    case 2 * BINARY + 1:
        NAMED(run)(function, data, BINARY, 1);
        break;
    case 2 * PAIR:
        NAMED(run)(function, data, PAIR, 0);
        break;
    case 2 * PAIR + 1:
        NAMED(run)(function, data, PAIR, 1);
        break;
    case 2 * RETURNS_PAIR:
        NAMED(run)(function, data, RETURNS_PAIR, 0);
        break;
    default:
        NAMED(run)(function, data, RETURNS_PAIR, 1);
    }
}

ISA static TYPE NAMED(empty)(TYPE x)
{
    return x;
}

static void NAMED(store)(void *elements, size_t index, long double value)
{
    ((ELEMENT *)elements)[index] = (ELEMENT)value;
}

const struct loops NAMED(loops) = {NAMED(time), NAMED(store), (any_function)NAMED(empty)};

#undef TYPE
#undef ELEMENT
#undef NAMED
