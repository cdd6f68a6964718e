/* SPDX-License-Identifier: MIT */
/* The approximations of Hart's "Computer Approximations" that Jack Ganssle chose for "A Guide to
 * Approximations", for arguments that are already in range. Nothing is checked, and nothing needs
 * to be linked. docs/hart.md has the measured digits and the guide's two misprints.
 *
 *     fastm_hart_cos_N(x)   cos(x)         for 0 <= x <= pi/2       absolute error
 *     fastm_hart_tan_N(x)   tan(x * pi/4)  for 0 <= x <= 1          absolute error
 *     fastm_hart_atan_N(x)  atan(x)        for |x| <= tan(pi/12)    relative error
 *
 * Each has about N/10 digits, and exists only where the compiler has a type that holds them. */
#ifndef FASTM_HART_H
#define FASTM_HART_H

#include <float.h>

static inline float fastm_hart_cos_32(float x)
{
    const float s = x * x;
    float p = 0.03679168F;
    p = p * s - 0.49558072F;
    p = p * s + 0.99940307F;
    return p;
}

static inline float fastm_hart_cos_52(float x)
{
    const float s = x * x;
    float p = -0.0012712095F;
    p = p * s + 0.0414877472F;
    p = p * s - 0.4999124376F;
    p = p * s + 0.9999932946F;
    return p;
}

static inline float fastm_hart_tan_32(float x)
{
    const float s = x * x;
    float p = -3.6112171F;
    float q = s - 4.6133253F;
    return x * p / q;
}

static inline float fastm_hart_tan_56(float x)
{
    const float s = x * x;
    float p = 0.134516124F;
    p = p * s - 3.16783027F;
    float q = s - 4.033321984F;
    return x * p / q;
}

#if DBL_MANT_DIG >= 53

static inline double fastm_hart_cos_73(double x)
{
    const double s = x * x;
    double p = 0.00002315393167;
    p = p * s - 0.0013853704264;
    p = p * s + 0.0416635846769;
    p = p * s - 0.499999053455;
    p = p * s + 0.999999953464;
    return p;
}

static inline double fastm_hart_cos_121(double x)
{
    const double s = x * x;
    double p = 0.0000000019907856854;
    p = p * s - 0.0000002752469638432;
    p = p * s + 0.0000248010406484558;
    p = p * s - 0.001388888418000423;
    p = p * s + 0.041666666473384543;
    p = p * s - 0.49999999997024012;
    p = p * s + 0.99999999999925182;
    return p;
}

static inline double fastm_hart_cos_147(double x)
{
    const double s = x * x;
    double p = -0.0000000000110080716368;
    p = p * s + 0.0000000020858327958707;
    p = p * s - 0.0000002755693576863181;
    p = p * s + 0.000024801582876042427;
    p = p * s - 0.001388888886113613522;
    p = p * s + 0.04166666666581174292;
    p = p * s - 0.4999999999998996568;
    p = p * s + 0.99999999999999806767;
    return p;
}

static inline double fastm_hart_tan_82(double x)
{
    const double s = x * x;
    double p = -12.5288887278448;
    p = p * s + 211.849369664121;
    double q = s - 71.4145309347748;
    q = q * s + 269.7350131214121;
    return x * p / q;
}

static inline double fastm_hart_tan_141(double x)
{
    const double s = x * x;
    double p = -26.5366371951731325438;
    p = p * s + 2566.7175462315050423295;
    p = p * s - 34287.4662577359568109624;
    double q = s - 336.611376245464339493;
    q = q * s + 12244.4839556747426927793;
    q = q * s - 43656.1579281292375769579;
    return x * p / q;
}

static inline double fastm_hart_atan_66(double x)
{
    const double s = x * x;
    double p = 0.4378497304;
    p = p * s + 1.6867629106;
    double q = s + 1.6867633134;
    return x * p / q;
}

static inline double fastm_hart_atan_137(double x)
{
    const double s = x * x;
    double p = 9.40604244231624;
    p = p * s + 49.5326263772254345;
    p = p * s + 48.70107004404898384;
    double q = s + 21.587934067020262;
    q = q * s + 65.7663163908956299;
    q = q * s + 48.70107004404996166;
    return x * p / q;
}

#endif

#if LDBL_MANT_DIG == 113
#define FASTM_HART_HAS_BINARY128 1
typedef long double fastm_hart_binary128;
#elif defined(__SIZEOF_FLOAT128__)
#define FASTM_HART_HAS_BINARY128 1
__extension__ typedef __float128 fastm_hart_binary128;
#endif

#ifdef FASTM_HART_HAS_BINARY128

/* No binary128 literal works in every dialect of C and C++. So a coefficient is its published
 * value, which the compiler rounds to double, plus what that rounding loses. */
#define FASTM_HART_WIDE(published, lost)                                                           \
    ((fastm_hart_binary128)(double)(published) + (fastm_hart_binary128)(lost))

static inline fastm_hart_binary128 fastm_hart_cos_202(fastm_hart_binary128 x)
{
    const fastm_hart_binary128 s = x * x;
    fastm_hart_binary128 p =
        FASTM_HART_WIDE(-0.00000000000000015119893746887, 1.0982949358724135e-32);
    p = p * s + FASTM_HART_WIDE(0.0000000000000477687298095717, -1.0829776407203784e-31);
    p = p * s - FASTM_HART_WIDE(0.0000000000114706701991777771, 1.3395305724244130e-28);
    p = p * s + FASTM_HART_WIDE(0.0000000020876755667423458605, -4.7953878163425069e-26);
    p = p * s - FASTM_HART_WIDE(0.00000027557319209666748555, -1.0184862671261213e-24);
    p = p * s + FASTM_HART_WIDE(0.000024801587301492746422297, 8.3847525262063946e-22);
    p = p * s - FASTM_HART_WIDE(0.00138888888888885302082298, 7.4440778086122542e-20);
    p = p * s + FASTM_HART_WIDE(0.04166666666666665975670054, 2.3418924118763044e-18);
    p = p * s - FASTM_HART_WIDE(0.49999999999999999948362843, -5.1637157000000003e-19);
    p = p * s + FASTM_HART_WIDE(0.9999999999999999999936329, -6.3671000000000001e-21);
    return p;
}

static inline fastm_hart_binary128 fastm_hart_cos_231(fastm_hart_binary128 x)
{
    const fastm_hart_binary128 s = x * x;
    fastm_hart_binary128 p =
        FASTM_HART_WIDE(0.00000000000000000039912654507924, 2.2459467042338668e-35);
    p = p * s - FASTM_HART_WIDE(0.00000000000000015612263428827781, -3.5917718024190795e-33);
    p = p * s + FASTM_HART_WIDE(0.0000000000000477945439406649917, -2.1410585264892189e-30);
    p = p * s - FASTM_HART_WIDE(0.0000000000114707451267755432394, 2.7433155535514905e-28);
    p = p * s + FASTM_HART_WIDE(0.000000002087675698165412591559, 8.7797714442067625e-26);
    p = p * s - FASTM_HART_WIDE(0.000000275573192239332256421489, 1.6398585791246255e-23);
    p = p * s + FASTM_HART_WIDE(0.00002480158730158702330045157, -4.3853137002430019e-22);
    p = p * s - FASTM_HART_WIDE(0.00138888888888888880310186415, 7.8047970214476223e-20);
    p = p * s + FASTM_HART_WIDE(0.04166666666666666665310411988, 2.2994020878490762e-18);
    p = p * s - FASTM_HART_WIDE(0.4999999999999999999991637437, -8.3625630000000002e-22);
    p = p * s + FASTM_HART_WIDE(0.9999999999999999999999914771, -8.5229000000000002e-24);
    return p;
}

static inline fastm_hart_binary128 fastm_hart_tan_203(fastm_hart_binary128 x)
{
    const fastm_hart_binary128 s = x * x;
    fastm_hart_binary128 p =
        FASTM_HART_WIDE(-45.63638305432707847378129653, -1.9376982555382018e-15);
    p = p * s + FASTM_HART_WIDE(14181.99563014366386894487566, 6.4872090494876877e-13);
    p = p * s - FASTM_HART_WIDE(895306.0870564145957447087575, 2.2291342001060792e-11);
    p = p * s + FASTM_HART_WIDE(10881241.46289544215469695742, 3.5434104616511718e-10);
    fastm_hart_binary128 q =
        s - FASTM_HART_WIDE(1014.19757617656429288596025, -3.2692550511260985e-14);
    q = q * s + FASTM_HART_WIDE(135299.4744550023680867559195, -7.0931457995933227e-12);
    q = q * s - FASTM_HART_WIDE(3988641.468163077300701338784, 4.6853024498721679e-11);
    q = q * s + FASTM_HART_WIDE(13854426.92637036839270054048, -8.7774337584080081e-10);
    return x * p / q;
}

static inline fastm_hart_binary128 fastm_hart_tan_236(fastm_hart_binary128 x)
{
    const fastm_hart_binary128 s = x * x;
    fastm_hart_binary128 p =
        FASTM_HART_WIDE(0.0175143807040383602666563058, -1.5967386622543083e-18);
    p = p * s - FASTM_HART_WIDE(27.94920941380194872760036319, -1.7042587628616668e-16);
    p = p * s + FASTM_HART_WIDE(6170.317758142494245331944348, -6.7446636585809275e-14);
    p = p * s - FASTM_HART_WIDE(349781.8562517381616631012487, 1.1059032015759326e-11);
    p = p * s + FASTM_HART_WIDE(4130240.588996024013440146267, 1.4243556481558398e-10);
    fastm_hart_binary128 q =
        s - FASTM_HART_WIDE(497.495460280917265024506937, 8.0012592796562550e-15);
    q = q * s + FASTM_HART_WIDE(54962.51616062905361152230566, -3.0736161881163213e-12);
    q = q * s - FASTM_HART_WIDE(1526650.549072940686776259893, 8.5740307324945802e-11);
    q = q * s + FASTM_HART_WIDE(5258785.647179987798541780825, -4.1434169161762693e-10);
    return x * p / q;
}

#undef FASTM_HART_WIDE
#endif

#endif
