#include "patcher.h"

bool has_feature(const struct target *target, const char *feature)
{
    return g_strv_contains((const char **)STRINGS(target->features), feature);
}

bool multilib_serves(const struct target *target, const char *feature)
{
    /* GCC has no multilib for these features: it uses one without them that has the other two. */
    static const char *const shared[][3] = {
        {"the DSP extension", "ARMv8", "Thumb-2"},   /* Cortex-M33 */
        {"ARMv8.1-M", "ARMv8", "Thumb-2"},           /* Cortex-M55 */
        {"MVE", "ARMv8", "Thumb-2"},                 /* Cortex-M55 */
        {"an FPv5 FPU", "fused multiply-add", NULL}, /* Cortex-M7 with a single-precision FPU */
        {"the 'c' extension", NULL, NULL},           /* rv32imc, rv32ec */
    };
    for (size_t i = 0; i < COUNT_OF(shared); i++) {
        const char *const *row = shared[i];
        if (strcmp(row[0], feature) == 0 && (!row[1] || has_feature(target, row[1])) &&
            (!row[2] || has_feature(target, row[2]))) {
            return true;
        }
    }
    return has_feature(target, feature);
}

static void add_feature(struct target *target, bool is_needed, const char *feature)
{
    if (is_needed) {
        add_string(target->features, feature);
    }
}

/* Tags and values are those of the "Addenda to the ABI for the Arm Architecture". */
enum {
    TAG_CPU_ARCH = 6,
    TAG_ARM_ISA_USE = 8,
    TAG_FP_ARCH = 10,
    TAG_ADVANCED_SIMD_ARCH = 12,
    TAG_ABI_HARDFP_USE = 27,
    TAG_ABI_VFP_ARGS = 28,
    TAG_DSP_EXTENSION = 46,
    TAG_MVE_ARCH = 48,
};
enum { V5T = 3, V5TE = 4, V6 = 6, V6T2 = 8, V7 = 10, V6_M = 11, V6S_M = 12, V7E_M = 13, V8_A = 14 };
enum { V8_M_BASELINE = 16, V8_1_M = 21 };
enum { VFP3 = 3, VFP4 = 5, FP_V8 = 7, SINGLE_PRECISION_ONLY = 1 };
enum { ARGUMENTS_IN_FPU = 1, ARGUMENTS_EITHER_WAY = 3 };

/* Architectures are numbered by age, not by what they include. */
static void read_arm_core(const uint64_t *tag, struct target *target)
{
    uint64_t arch = tag[TAG_CPU_ARCH];
    bool is_v6_m = arch == V6_M || arch == V6S_M;
    bool is_v7 = arch == V6T2 || (arch >= V7 && !is_v6_m);
    bool is_classic = tag[TAG_CPU_ARCH_PROFILE] != 'M' && !is_v6_m && arch != V7;
    bool is_a_or_r = tag[TAG_CPU_ARCH_PROFILE] == 'A' || tag[TAG_CPU_ARCH_PROFILE] == 'R';
    bool has_dsp = arch == V7E_M || is_a_or_r || (is_classic && arch >= V5TE);
    add_feature(target, tag[TAG_ARM_ISA_USE] != 0, "the A32 instruction set");
    add_feature(target, is_v7 && arch != V8_M_BASELINE, "Thumb-2");
    add_feature(target, has_dsp || tag[TAG_DSP_EXTENSION] != 0, "the DSP extension");
    add_feature(target, arch == V8_1_M, "ARMv8.1-M");
    add_feature(target, arch >= V8_A, "ARMv8");
    add_feature(target, arch >= V6, "ARMv6");
    add_feature(target, arch >= V5T, "ARMv5");
}

static void read_arm_fpu(const uint64_t *tag, struct target *target)
{
    uint64_t fpu = tag[TAG_FP_ARCH];
    bool is_single = tag[TAG_ABI_HARDFP_USE] == SINGLE_PRECISION_ONLY;
    add_feature(target, fpu != 0, "an FPU");
    add_feature(target, fpu != 0 && !is_single, "a double-precision FPU");
    add_feature(target, fpu >= FP_V8, "an FPv5 FPU");
    add_feature(target, fpu >= VFP4, "fused multiply-add");
    add_feature(target, fpu >= VFP3, "a VFPv3 FPU");
    add_feature(target, fpu == VFP3 || fpu == VFP4 || fpu == FP_V8, "32 double registers");
    add_feature(target, tag[TAG_ADVANCED_SIMD_ARCH] != 0, "NEON");
    add_feature(target, tag[TAG_MVE_ARCH] != 0, "MVE");
    if (tag[TAG_ABI_VFP_ARGS] != ARGUMENTS_EITHER_WAY) {
        target->float_abi = tag[TAG_ABI_VFP_ARGS] == ARGUMENTS_IN_FPU ? "hard" : "soft or softfp";
    }
}

/* `arch` is such as "rv32i2p1_m2p0_c2p0". */
static void read_riscv(const struct elf_file *object, const char *arch, struct target *target)
{
    static const char *const in_registers[] = {"", "f", "d", "q"};
    /* Newer assemblers spell out these parts of I, M, A and C; older ones do not. */
    static const char *const implied[] = {"i",      "e",   "zicsr", "zifencei", "zmmul", "zaamo",
                                          "zalrsc", "zca", "zcf",   "zcd",      "",      NULL};
    const unsigned flags = object->header.e_flags;
    target->float_abi =
        format("%s%s%s", object->is_64_bit ? "lp64" : "ilp32", flags & EF_RISCV_RVE ? "e" : "",
               in_registers[(flags & EF_RISCV_FLOAT_ABI) >> 1]);
    g_auto(GStrv) extensions = g_regex_split_simple("^rv\\d+|(?:\\d+(?:p\\d+)?)?(?:_|$)",
                                                    arch ? arch : "", G_REGEX_RAW, 0);
    for (char **name = extensions; *name; name++) {
        add_feature(target, !g_strv_contains(implied, *name), format("the '%s' extension", *name));
    }
}

struct target target_of(const struct member *member)
{
    enum { TAG_RISCV_ARCH = 5 };
    const struct elf_file *object = &member->object;
    struct attributes attributes;
    if (!read_attributes(object, &attributes)) {
        fail("%s(%s): its build attributes are damaged", member->archive, member->name);
    }
    struct target target = {format("%s (%d-bit%s)", elf_machine_name(object),
                                   object->is_64_bit ? 64 : 32,
                                   object->is_big_endian ? ", big-endian" : ""),
                            NULL, new_list(sizeof(char *))};
    if (object->header.e_machine == EM_ARM) {
        read_arm_core(attributes.number, &target);
        read_arm_fpu(attributes.number, &target);
    } else if (object->header.e_machine == EM_RISCV) {
        read_riscv(object, attributes.text[TAG_RISCV_ARCH], &target);
    }
    return target;
}
