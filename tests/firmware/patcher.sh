#!/bin/bash
# fastm-patch-libm on small archives made here. The boards' scripts run it on real C libraries.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
patcher=$BUILD_DIR/bin/fastm-patch-libm

# object FILE SOURCE FLAG...
object() {
    mkdir -p "$(dirname "$1")"
    $CC -w -fno-builtin -c -x c - -o "$1" "${@:3}" <<<"$2"
}

# Every function returns a number of its own, so a program shows whose it got.
object shim.o 'int sin() { return 1; } int cos() { return 2; } int tan() { return 3; }
    int fastm_shim_sin() __attribute__((alias("sin"), visibility("hidden")));'
object other/shim.o 'int sin() { return 4; } int cos() { return 5; } int tan() { return 6; }
    int fastm_shim_sin() __attribute__((alias("sin"), visibility("hidden")));'
object a/math.o 'int sin() { return 10; }'
object b/math.o 'int exp() { return 11; }'
object cosine_among_other_functions.o 'int cos() { return 12; } int j0() { return 100 + cos(); }'
object weak.o '__attribute__((weak)) int tan() { return 13; }'
object sin.o 'int log() { return 14; } int signgam;' -fcommon
object main.o 'extern int signgam; int main() {
    printf("%d %d %d %d %d %d\n", sin(), cos(), tan(), exp(), j0(), log() + signgam); }'
printf 'odd' >notes.txt
members=(a/math.o notes.txt b/math.o cosine_among_other_functions.o weak.o sin.o)
ar qcs libm.a "${members[@]}"
ar qcs libfastm.a shim.o
ar qcs other/libfastm.a other/shim.o

results_with() {
    $CC main.o "$@" -o program
    ./program
}

patches() {
    cp libm.a before.a
    equal "$(results_with libm.a)" '10 12 13 11 112 14'
    equal "$("$patcher" -v --with libfastm.a --output patched.a libm.a)" 'removed math.o
trimmed cosine_among_other_functions.o
removed weak.o
patched.a: replaced the trigonometry of 3 members'
    equal "$(results_with patched.a)" '1 2 3 11 102 14'
    cp patched.a objects.a
    ar dS objects.a notes.txt
    equal "$(results_with -Wl,--whole-archive objects.a -Wl,--no-whole-archive)" '1 2 3 11 102 14'
    equal "$(results_with -fuse-ld=gold patched.a)" '1 2 3 11 102 14'
    cmp libm.a before.a
}
check 'members are found by symbol, and every other symbol survives' patches

is_a_sound_archive() {
    equal "$(ar t patched.a | xargs)" 'notes.txt math.o cosine_among_other_functions.o sin.o shim.o'
    equal "$(ar p patched.a notes.txt)" odd
    ar p patched.a math.o | cmp - b/math.o
    cp patched.a reindexed.a
    ranlib reindexed.a
    nm -s patched.a | grep ' in ' >index
    nm -s reindexed.a | grep ' in ' | diff index -
}
check "names, contents and index are as binutils would write them" is_a_sound_archive

patches_again() {
    "$patcher" -w other/libfastm.a -o twice.a patched.a
    equal "$(results_with twice.a)" '4 5 6 11 105 14'
    "$patcher" -w libfastm.a -o thrice.a twice.a
    cmp thrice.a patched.a
}
check 'a patched archive can be patched again' patches_again

replaces_extra_functions() {
    object extra.o 'int exp() { return 7; } int log() { return 8; }
        int fastm_shim_exp() __attribute__((alias("exp"), visibility("hidden")));'
    ar qcs other/libfastm-extra.a extra.o
    "$patcher" -w other/libfastm.a -o extra.a libm.a
    equal "$(results_with extra.a)" '4 5 6 11 105 14'
    equal "$("$patcher" --extra -w other/libfastm.a -o extra.a libm.a)" \
        'extra.a: replaced the trigonometry and the extra functions of 5 members'
    equal "$(results_with extra.a)" '4 5 6 7 105 8'
}
check 'the extra functions are replaced on request only' replaces_extra_functions

# The shim's half-turn names are weak.
replaces_sinpi() {
    object c23/shim.o '__attribute__((weak)) int sinpi() { return 1; }
        int fastm_shim_sinpi() __attribute__((alias("sinpi"), visibility("hidden")));'
    object c23/theirs.o 'int sinpi() { return 2; }'
    object c23/main.o 'int main() { printf("%d", sinpi()); }'
    ar qcs c23/libfastm.a c23/shim.o
    ar qcs c23/libm.a c23/theirs.o
    "$patcher" -w c23/libfastm.a -o c23/patched.a c23/libm.a
    $CC c23/main.o c23/patched.a -o program
    equal "$(./program)" 1
}
check "a weak name replaces the C library's strong one" replaces_sinpi

copies_only_shims() {
    object kept/anchor.o 'int anchor;'
    ar qcs kept/libfastm.a kept/anchor.o shim.o
    "$patcher" -w kept/libfastm.a -o kept/patched.a libm.a
    cmp kept/patched.a patched.a
}
check "the member that forces libfastm.a into a link stays out of the C library" copies_only_shims

reads_other_dialects() {
    llvm-ar qcs --format=bsd bsd.a "${members[@]}"
    SYM64_THRESHOLD=0 llvm-ar qcs --format=gnu wide-index.a "${members[@]}"
    grep -q SYM64 wide-index.a
    ar qcS no-index.a "${members[@]}"
    for archive in bsd.a wide-index.a no-index.a; do
        "$patcher" -w libfastm.a -o dialect.a "$archive"
        cmp dialect.a patched.a
    done
}
check 'BSD names, a 64-bit index and no index give the same output' reads_other_dialects

takes_any_file_name() {
    local name=$'-a b;$(c)\n%s.a'
    cp libm.a "./$name"
    (umask 027 && "$patcher" -w libfastm.a -o "$name.new" -- "$name")
    cmp "./$name.new" patched.a
    equal "$(stat -c %a "./$name.new")" 640
}
check 'file names are only names, and the output follows the umask' takes_any_file_name

# refuses MESSAGE ARGUMENT...: with one line, status 1, and nothing new in out/.
refuses() {
    local status=0
    mkdir -p out
    "$patcher" -w libfastm.a -o out/libm.a "${@:2}" >stdout 2>stderr || status=$?
    contains "$(cat stderr)" "$1"
    equal "$status $(wc -l <stderr) $(cat stdout)$(ls -A out)" '1 1 '
}

: >empty
echo '/* GNU ld script */ GROUP ( libm-2.36.a )' >script.a
ar qcsT thin.a a/math.o
ar qcs no-trig.a b/math.o
object slim.o 'int sin() { return 1; }' -flto
ar qcs slim.a slim.o
head -c 200 a/math.o >cut.o
ar qcS cut-member.a cut.o
check 'a missing archive' refuses 'cannot read absent.a: No such file' absent.a
check 'a folder' refuses 'cannot read a: Is a directory' a
check 'an empty file' refuses 'empty is not an archive' empty
check 'a text file' refuses 'notes.txt is not an archive' notes.txt
check 'an object' refuses 'not an archive but an object' main.o
check "a linker script, such as glibc's libm.a" refuses 'but a linker script' script.a
check 'a thin archive' refuses 'thin.a is a thin archive' thin.a
check 'an archive without trigonometry' refuses 'defines no trigonometric function' no-trig.a
check 'an archive built with -flto' refuses 'slim.a(slim.o): holds no machine code' slim.a
check 'a damaged member' refuses 'cut-member.a(cut.o): ' cut-member.a
check 'the two archives swapped' refuses 'libm.a is not libfastm.a' -w libm.a libfastm.a
check '--extra without its library' refuses 'cannot read libfastm-extra.a' --extra libm.a
check 'an output in a missing folder' refuses 'cannot write absent/m.a' -o absent/m.a libm.a
check 'an output that is a folder' refuses 'is not a regular file' -o out libm.a

refuses_to_trim_fat_lto() {
    echo 'int sin(void) { return 1; } int exp(void) { return 2; }' |
        gcc -fno-builtin -flto -ffat-lto-objects -c -x c - -o fat.o
    ar qcs fat.a fat.o
    refuses 'would bring its trigonometry back' fat.a
}
check 'a member whose LTO copy cannot be trimmed' refuses_to_trim_fat_lto

refuses_damage() {
    local size
    size=$(stat -c %s libm.a)
    for length in 9 67 70 200 $((size - 2)); do
        head -c "$length" libm.a >damaged.a
        refuses 'damaged.a is damaged at byte' damaged.a
    done
    for header in '/99 4' '#1/9 4' 'a.o/ -4' 'a.o/ 9999999999'; do
        printf '!<arch>\n%-48s%-10s`\nabcd' "${header% *}" "${header#* }" >damaged.a
        refuses 'damaged.a is damaged' damaged.a
    done
}
check 'truncated archives and malformed headers' refuses_damage

spares_its_inputs() {
    ln -s libm.a symbolic.a
    ln libm.a hard.a
    for output in libm.a ./a/../libm.a symbolic.a hard.a libfastm.a; do
        refuses 'is the same file as' -o "$output" libm.a
    done
    refuses 'is the same file as' -o libm.a symbolic.a
    cmp libm.a before.a
}
check 'the output may not be an input, even through a link' spares_its_inputs

keeps_the_old_output() {
    mkdir full
    echo old >full/libm.a
    (ulimit -f 1 && refuses 'File too large' -o full/libm.a libm.a)
    equal "$(ls -A full) $(cat full/libm.a)" 'libm.a old'
}
check 'a write that fails midway leaves the old output and nothing else' keeps_the_old_output

explains_usage() {
    local arguments status
    contains "$("$patcher" --version)" 'fastm-patch-libm 0.'
    for option in $("$patcher" --help | grep -oE -e '--[a-z-]+' | sort -u); do
        contains "$(sed 's/\\-/-/g' "$SOURCE_DIR/tools/patch-libm/fastm-patch-libm.1")" "$option"
    done
    contains "$("$patcher" --help)" 'Usage: fastm-patch-libm'
    for arguments in '' 'libm.a' '-w libfastm.a libm.a' '-o x.a libm.a' '--bogus' '-w' \
        '-w libfastm.a -o x.a libm.a extra.a' '-o x.a -c' '-c gcc' '-c -o x.a gcc' '-o x.a libm.a -c gcc' \
        '-p 5 -w libfastm.a -o x.a libm.a' '-p 5 -w libfastm.a -o x.a -c gcc' '-p x -o x.a -c gcc'; do
        status=0
        # shellcheck disable=SC2086
        "$patcher" $arguments 2>stderr || status=$?
        equal "$arguments: $status $(wc -l <stderr)" "$arguments: 2 1"
    done
    test ! -e x.a
}
check 'help, version and bad usage' explains_usage

finish
