/* The trigonometry's coefficients. They also set SKIPPED_PARTS and SCALES_TANGENT. */
#ifndef INSTANCE_FLOATING_TRIG_TABLES_H
#define INSTANCE_FLOATING_TRIG_TABLES_H

#include "../polynomial.h"
#include "thresholds.h"

#include "coefficients.h"

#endif
