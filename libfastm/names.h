/* What every back end defines, once for each type. INSTANCE gives each copy a name of its own, so
 * the algorithms use plain names and a debugger shows `sine_f32`. */
#ifndef FASTM_NAMES_H
#define FASTM_NAMES_H

#define real INSTANCE(real)
#define sine INSTANCE(sine)
#define cosine INSTANCE(cosine)
#define tangent INSTANCE(tangent)
#define arcsine INSTANCE(arcsine)
#define arccosine INSTANCE(arccosine)
#define arctangent INSTANCE(arctangent)
#define arctangent2 INSTANCE(arctangent2)
#define sine_cosine INSTANCE(sine_cosine)

#endif
