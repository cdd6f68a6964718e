/* What newlib's start-up code leaves to the board: a vector table, and turning on the FPU. */
#include <stdint.h>

extern void _start(void);
extern char initial_stack[];

static void reset(void)
{
#ifdef __ARM_FP
    extern volatile uint32_t coprocessor_access;
    coprocessor_access |= 0xfU << 20;
    __asm__ volatile("dsb; isb" ::: "memory");
#endif
    _start();
}

__attribute__((section(".vectors"), used)) const struct {
    void *stack;
    void (*reset)(void);
} vectors = {initial_stack, reset};
