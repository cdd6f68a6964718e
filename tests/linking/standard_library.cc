// Fails unless the overloads of <cmath> give the explicit API's bits.
#include <cmath>
#include <fastm.h>

int main()
{
    int differences = 0;
    for (volatile int i = 1; i < 100; i = i + 1) {
        const float narrow = 0.07F * static_cast<float>(i);
        const double x = 0.07 * i;
        const long double wide = 0.07L * i;
        differences += std::sin(narrow) != fastm_sinf(narrow);
        differences += std::sin(x) != fastm_sin(x);
        differences += std::sin(wide) != fastm_sinl(wide);
        differences += std::cos(x) != fastm_cos(x);
        differences += std::tan(i) != fastm_tan(i);
        differences += std::atan2(narrow, 2.0F) != fastm_atan2f(narrow, 2);
    }
    return differences > 0;
}
