/* The timed loops for one type. Consumes TYPE, ELEMENT (one lane of it), ISA and NAMED. */

typedef struct {
    TYPE sine;
    TYPE cosine;
} NAMED(pair);

/* Calls through `function`. If `chained`, the next argument's address depends on this result. */
ISA __attribute__((always_inline)) static inline void
NAMED(run)(any_function function, const struct buffers *data, enum signature signature, int chained)
{
    const TYPE *x = data->x;
    const TYPE *y = data->y;
    TYPE *out = data->out;
    TYPE *second_out = data->second_out;
    size_t count = data->count * sizeof(ELEMENT) / sizeof(TYPE);
    size_t zero = opaque_zero;
    size_t wait = 0;
    for (size_t i = 0; i < count; i++) {
        if (signature == UNARY) {
            out[i] = ((TYPE(*)(TYPE))function)(x[i + wait]);
        } else if (signature == BINARY) {
            out[i] = ((TYPE(*)(TYPE, TYPE))function)(y[i + wait], x[i + wait]);
        } else if (signature == TWO_POINTERS) {
            ((void (*)(TYPE, TYPE *, TYPE *))function)(x[i + wait], &out[i], &second_out[i]);
        } else {
            NAMED(pair) pair = ((NAMED(pair)(*)(TYPE))function)(x[i + wait]);
            out[i] = pair.sine;
            second_out[i] = pair.cosine;
        }
        if (chained) {
            wait = *(const unsigned char *)&out[i] & zero;
            if (signature >= TWO_POINTERS) {
                wait |= *(const unsigned char *)&second_out[i] & zero;
            }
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
    case 2 * TWO_POINTERS:
        NAMED(run)(function, data, TWO_POINTERS, 0);
        break;
    case 2 * TWO_POINTERS + 1:
        NAMED(run)(function, data, TWO_POINTERS, 1);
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
