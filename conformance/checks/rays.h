/* Points on one ray from the origin have one angle. */
#ifndef CONFORMANCE_RAYS_H
#define CONFORMANCE_RAYS_H

#include "../inputs/inputs.h"
#include "examinee.h"

/* Does nothing unless the rule covers the subject. */
void check_rays(struct subject *subject, struct inputs *inputs);

#endif
