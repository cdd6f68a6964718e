#include "request.h"

struct function function_at(const struct options *options, int index)
{
    enum type type = (enum type)(index / FUNCTIONS_PER_TYPE);
    struct function function =
        make_function(index % FUNCTIONS_PER_TYPE, type,
                      type == FLOAT ? options->float_precision : options->precision);
    if (type == LONG_DOUBLE && options->long_double != NULL) {
        function.format = options->long_double;
    }
    function.is_reproducible = options->selection.is_reproducible;
    function.is_on_this_host = !options->selection.is_firmware && !options->emits_cases;
    return function;
}
