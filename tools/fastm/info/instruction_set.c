/* The linker merges its objects' build attributes into those of the most capable CPU, so they no
 * longer say what each part needs. The instructions do. Only an extension that nearly every
 * function uses can be judged so: that the rest of an image has no use for the FPU shows nothing.
 */
#include "info.h"

/* With the extension, a tenth or more of all instructions are its. */
enum { ENOUGH_INSTRUCTIONS = 100 };

struct usage {
    size_t instructions;
    size_t of_extension;
};

/* Data processing with a shifted register or a wide constant, and wide loads and stores. Armv6-M
 * and Armv8-M Baseline have other 32-bit instructions, but none of these. */
static bool is_thumb_2(uint64_t first, uint64_t second)
{
    return (first & 0xfe00) == 0xea00 || (first & 0xfe00) == 0xf800 ||
           ((first & 0xfa00) == 0xf000 && (second & 0x8000) == 0);
}

static int by_address(const void *first, const void *second)
{
    const uint64_t a = ((const struct elf_symbol *)first)->value;
    const uint64_t b = ((const struct elf_symbol *)second)->value;
    return (a > b) - (a < b);
}

static void count_instructions(const struct elf_file *image, const struct elf_symbol *function,
                               const struct elf_symbol *last, struct usage *usage)
{
    GElf_Shdr header;
    Elf_Scn *section = elf_getscn(image->elf, function->section);
    const Elf_Data *code = gelf_getshdr(section, &header) ? elf_rawdata(section, NULL) : NULL;
    /* The mark $d says where its constants start. */
    uint64_t end = (function->value & ~UINT64_C(1)) + function->size;
    for (const struct elf_symbol *mark = function; mark <= last && mark->value < end; mark++) {
        end =
            mark->section == function->section && starts_with(mark->name, "$d") ? mark->value : end;
    }
    if (!code || !code->d_buf || end - header.sh_addr > code->d_size) {
        return;
    }
    /* Instructions are little-endian even in a big-endian image. */
    for (uint64_t at = function->value & ~UINT64_C(1);
         at >= header.sh_addr && at < end && end - at >= 4; usage->instructions++) {
        const unsigned char *bytes = (unsigned char *)code->d_buf + (at - header.sh_addr);
        const uint64_t first = bytes[0] + 256U * bytes[1];
        const bool is_arm = image->header.e_machine == EM_ARM;
        const bool is_wide = is_arm ? first >= 0xe800 : (first & 3) == 3;
        usage->of_extension += is_arm ? is_thumb_2(first, bytes[2] + 256U * bytes[3]) : !is_wide;
        at += is_wide ? 4 : 2;
    }
}

const char *instruction_set_mismatch(const struct elf_file *image)
{
    struct attributes attributes;
    const bool is_cortex_m = image->header.e_machine == EM_ARM &&
                             read_attributes(image, &attributes) &&
                             attributes.number[TAG_CPU_ARCH_PROFILE] == 'M';
    if (!is_cortex_m && image->header.e_machine != EM_RISCV) {
        return NULL;
    }
    GArray *symbols = lasting(g_array_copy(image->symbols));
    g_array_sort(symbols, by_address);
    const struct elf_symbol *last = &g_array_index(symbols, struct elf_symbol, symbols->len - 1);
    struct usage usage[2] = {{0}}; /* by whether the code is ours */
    const char *mismatch = NULL;
    FOR_EACH (const struct elf_symbol, symbol, symbols) {
        if (symbol->type != STT_FUNC || symbol->section == SHN_UNDEF) {
            continue;
        }
        /* Any other static function may be ours or not, so it counts for neither side. */
        const bool is_ours = has_alias(symbols, symbol, "fastm_");
        if (is_ours || symbol->binding != STB_LOCAL) {
            count_instructions(image, symbol, last, &usage[is_ours]);
        }
        /* The address of a Thumb function is odd. */
        if (is_cortex_m && is_ours && symbol->value % 2 == 0) {
            mismatch = "its code is A32, which no Cortex-M runs";
        }
    }
    if (!mismatch && usage[true].of_extension > 0 && usage[false].of_extension == 0 &&
        usage[false].instructions >= ENOUGH_INSTRUCTIONS) {
        mismatch =
            format("only its code has %s instructions", is_cortex_m ? "Thumb-2" : "compressed");
    }
    return mismatch ? format("libfastm is for another CPU: %s. Compile libfastm with the CPU flags "
                             "of the rest",
                             mismatch)
                    : NULL;
}
