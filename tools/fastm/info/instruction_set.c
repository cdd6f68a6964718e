/* The linker merges its objects' build attributes into those of the most capable CPU, so they no
 * longer say what each part needs. The instructions do. Only an extension that nearly every
 * function uses can be judged so: that the rest of an image has no use for the FPU shows nothing.
 */
#include "instruction_set.h"

#include "../../common/buffer.h"
#include "../../common/text.h"
#include "../../patch-libm/build_attributes.h"

#include <stdlib.h>

/* With the extension, a tenth or more of all instructions are its. */
enum { ENOUGH_INSTRUCTIONS = 100 };

/* A place where a symbol starts. In order, they divide the code into stretches. */
struct mark {
    uint64_t address;
    unsigned section;
    enum { DATA, OUR_FUNCTION, OTHER_FUNCTION, UNKNOWN_FUNCTION } kind; /* the first wins */
    uint64_t size;
};

struct tally {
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

static void count_instructions(const struct elf_file *image, struct mark start, struct tally *tally)
{
    struct elf_section section = elf_section(image, start.section);
    uint64_t at = start.address - section.address;
    if (!section.data || at > section.size || start.size > section.size - at) {
        return;
    }
    /* Instructions are little-endian even in a big-endian image. */
    for (const uint64_t end = at + start.size; at + 4 <= end; tally->instructions++) {
        const unsigned char *bytes = section.data + at;
        uint64_t first = bytes[0] + 256U * bytes[1];
        uint64_t second = bytes[2] + 256U * bytes[3];
        bool is_arm = image->machine == EM_ARM;
        bool is_wide = is_arm ? first >= 0xe800 : (first & 3) == 3;
        tally->of_extension += is_arm ? is_thumb_2(first, second) : !is_wide;
        at += is_wide ? 4 : 2;
    }
}

static int by_address(const void *first, const void *second)
{
    const struct mark *a = first;
    const struct mark *b = second;
    if (a->address != b->address) {
        return a->address < b->address ? -1 : 1;
    }
    return (int)a->kind - (int)b->kind;
}

static bool is_ours(const struct elf_symbol *symbol)
{
    return symbol->type == STT_FUNC && starts_with(symbol->name, "fastm_");
}

/* A static function may be ours or not, so it counts for neither side. */
static struct mark *find_marks(const struct elf_file *image, size_t *count)
{
    struct elf_symbols symbols = elf_symbols(image, SHT_SYMTAB);
    struct mark *marks = NULL;
    for (size_t i = 0; i < symbols.table.count; i++) {
        struct elf_symbol symbol = elf_symbol(image, &symbols, i);
        struct mark mark = {symbol.value & ~(uint64_t)1, symbol.section, DATA, symbol.size};
        if (is_ours(&symbol)) {
            mark.kind = OUR_FUNCTION;
        } else if (symbol.type == STT_FUNC) {
            mark.kind = symbol.binding == STB_LOCAL ? UNKNOWN_FUNCTION : OTHER_FUNCTION;
        } else if (!starts_with(symbol.name, "$d")) {
            continue;
        }
        if (symbol.section < image->sections.count &&
            (elf_section(image, symbol.section).flags & SHF_EXECINSTR) != 0) {
            marks = grow(marks, *count, sizeof *marks);
            marks[(*count)++] = mark;
        }
    }
    if (marks) {
        qsort(marks, *count, sizeof *marks, by_address);
    }
    return marks;
}

static bool only_ours_uses_extension(const struct elf_file *image)
{
    size_t count = 0;
    struct mark *marks = find_marks(image, &count);
    struct tally by_kind[UNKNOWN_FUNCTION + 1] = {0};
    for (size_t i = 0, next = 0; i < count; i = next) {
        struct mark start = marks[i];
        while (next < count && marks[next].address == start.address) {
            next++;
        }
        if (next < count && marks[next].address - start.address < start.size) {
            start.size = marks[next].address - start.address;
        }
        count_instructions(image, start, &by_kind[start.kind]);
    }
    free(marks);
    return by_kind[OUR_FUNCTION].of_extension > 0 && by_kind[OTHER_FUNCTION].of_extension == 0 &&
           by_kind[OTHER_FUNCTION].instructions >= ENOUGH_INSTRUCTIONS;
}

/* The address of a Thumb function is odd. */
static bool has_our_a32_code(const struct elf_file *image)
{
    struct elf_symbols symbols = elf_symbols(image, SHT_SYMTAB);
    for (size_t i = 0; i < symbols.table.count; i++) {
        struct elf_symbol symbol = elf_symbol(image, &symbols, i);
        if (is_ours(&symbol) && symbol.section != SHN_UNDEF && symbol.value % 2 == 0) {
            return true;
        }
    }
    return false;
}

#define REMEDY ". Compile libfastm with the CPU flags of the rest"

const char *instruction_set_mismatch(const struct elf_file *image)
{
    enum { TAG_CPU_ARCH_PROFILE = 7 };
    struct attributes attributes;
    if (image->machine == EM_RISCV && only_ours_uses_extension(image)) {
        return "libfastm is for another CPU: only its code has compressed instructions" REMEDY;
    }
    if (image->machine != EM_ARM || !attributes_read(image, &attributes) ||
        attributes.number[TAG_CPU_ARCH_PROFILE] != 'M') {
        return NULL;
    }
    if (has_our_a32_code(image)) {
        return "libfastm is for another CPU: its code is A32, which no Cortex-M runs" REMEDY;
    }
    if (only_ours_uses_extension(image)) {
        return "libfastm is for another CPU: only its code has Thumb-2 instructions" REMEDY;
    }
    return NULL;
}
