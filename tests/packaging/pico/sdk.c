/* One object, so that a link cannot take its arithmetic without its trigonometry. Each function
 * gives a number of its own. */
/* NOLINTBEGIN(misc-unused-parameters) */
float __wrap_sinf(float x)
{
    return 11;
}

double __wrap_cos(double x)
{
    return 12;
}

float __wrap_tanf(float x)
{
    return 13;
}

float __wrap_cbrtf(float x)
{
    return 15;
}

double __wrap_sqrt(double x)
{
    return 16;
}

float __wrap___aeabi_fmul(float x, float y)
{
    return 14;
}
/* NOLINTEND(misc-unused-parameters) */
