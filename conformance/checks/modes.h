/* One input in an environment other than the usual one: directed rounding, flushing, raised flags.
 */
#ifndef CONFORMANCE_MODES_H
#define CONFORMANCE_MODES_H

#include "../oracle/duties.h"
#include "examinee.h"

/* `sample` holds the result of rounding to nearest, if that mode is checked. Returns the result in
 * this environment. */
number check_environment(struct subject *subject, struct sample sample,
                         enum environment environment, const struct duties *duties);

#endif
