/* Fails if something in the process has turned on flush-to-zero or denormals-are-zero. */
#include <float.h>

int main(void)
{
    volatile double smallest_normal = DBL_MIN;
    volatile double subnormal = smallest_normal / 4;
    return subnormal * 4 != smallest_normal;
}
