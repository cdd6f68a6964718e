/* Every operation on numbers of SOFT_WIDTH bits. */
#undef FASTM_ARITHMETIC_FORMAT_H

#include "add.h"
#include "compare.h"
#include "divide.h"
#include "integers.h"
#include "multiply.h"
