/* vector call_vector(vector a, vector b, void *sin_out, void *cos_out, void (*function)(void))
 * Traps unless the function preserves all 128 bits of v8 to v23, as the vector calling convention
 * demands. The ordinary convention preserves only the low halves of v8 to v15. */
#define PRESERVED 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23

    .text
    .global call_vector
    .type call_vector, %function
call_vector:
    stp x29, x30, [sp, -80]!
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
    str d\n, [sp, 8 * \n - 48]
    .endr
    .irp n, PRESERVED
    movi v\n\().16b, \n
    .endr

    blr x2

    .irp n, PRESERVED
    movi v1.16b, \n
    cmeq v1.16b, v1.16b, v\n\().16b
    uminv b1, v1.16b
    fmov w0, s1
    cbz w0, clobbered
    .endr
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
    ldr d\n, [sp, 8 * \n - 48]
    .endr
    ldp x29, x30, [sp], 80
    ret
clobbered:
    brk 0

    .section .note.GNU-stack, "", %progbits
