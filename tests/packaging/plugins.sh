#!/bin/bash
# A plugin gets libfastm's functions though its host has loaded libm, and the host keeps its own.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
here=$SOURCE_DIR/tests/packaging/plugin
lib=$BUILD_DIR/lib
libm=$($CC -print-file-name=libm.so.6)

prepares() {
    cc_with_build_flags -fno-builtin -fno-lto -fPIC -c "$here/plugin.c"
    cc_with_build_flags -fno-builtin "$here/plugin_host.c" -Wl,--no-as-needed -lm -ldl -o host
}
check 'a host and a plugin compile' prepares

# gets 'OWNER OWNER' LINK_ARGUMENT...: of the plugin's sin and cbrt. The check must agree.
gets() {
    cc_with_build_flags -shared plugin.o "${@:2}" -lm -o plugin.so
    equal "$(./host ./plugin.so)" "host: libm libm, plugin: $1"
    verdict "${1% *}" ''
    verdict "$([ "$1" = 'ours ours' ] && echo ours)" --extra
}
verdict() {
    local status=0
    "$BUILD_DIR/bin/fastm" info --check ${2:+"$2"} plugin.so || status=$?
    equal "$status" "$([ "$1" = ours ] && echo 0 || echo 1)"
}

for linker in bfd gold lld; do
    check "$linker: -lfastm" gets 'ours libm' -fuse-ld=$linker -lfastm
    check "$linker: -lfastm-extra" gets 'ours ours' -fuse-ld=$linker -lfastm-extra -lfastm
    check "$linker: the archives" gets 'ours ours' -fuse-ld=$linker "$lib"/libfastm{-extra,}.a
done

single_file() {
    ccache gcc -O1 -fPIC -DFASTM_PRECISION=3 -DFASTM_FORCE_integer -DFASTM_NO_EXPLICIT_NAMES "$@" \
        -c "$SOURCE_DIR/shim/fastm.c"
}
with_the_single_file() {
    single_file -DFASTM_EXTRA
    for linker in bfd gold lld; do
        gets 'ours ours' -fuse-ld=$linker fastm.o
    done
}
check 'the single file, under each linker' with_the_single_file

check '-lm first gives libm, and fails the check' gets 'libm libm' -Wl,--no-as-needed -lm -lfastm

is_taken_by_the_host() {
    gets 'libm libm' "$@"
    contains "$(verdict libm '')" "as a plugin, it would get its host's libm"
}
check 'so does a library without versions' \
    is_taken_by_the_host "$lib/fastm/libfastm-p3.so" -Wl,-rpath,"$lib/fastm"
has_preemptible_names() {
    single_file -DFASTM_PREEMPTIBLE
    is_taken_by_the_host fastm.o
    gets 'ours libm' fastm.o -Wl,-Bsymbolic-functions
}
check 'and so do contained names that are not protected' has_preemptible_names

from_python() {
    gcc -shared plugin.o -L"$lib" -Wl,-rpath,"$lib" -lfastm-extra -lfastm -lm -o plugin.so
    equal "$(python3 -c 'import ctypes
plugin = ctypes.CDLL("./plugin.so")
plugin.owners.restype = ctypes.c_char_p
print(plugin.owners().decode())')" 'ours ours'
}
is_sanitized || check "Python's ctypes" from_python

# versions_in LIBRARY...: NAME@VERSION for each function.
versions_in() {
    readelf -W --dyn-syms "$@" | awk '$4 ~ /FUNC/ && !/ UND / { sub(/@@/, "@", $NF); print $NF }' | sort -u
}
has_each_of_glibcs_versions() {
    versions_in "$lib"/libfastm{,-extra}.so >ours
    versions_in "$libm" "$($CC -print-file-name=libmvec.so.1)" |
        awk -F @ 'NR == FNR { is_ours[$1]; next } $1 in is_ours' ours - >wanted
    grep '^__asin_finite@' wanted
    equal "$(comm -13 ours wanted)" ''
}
check "every version that this glibc has of our names is ours too" has_each_of_glibcs_versions

# newer_program NAME@VERSION: a program that was linked against a glibc which has that.
newer_program() {
    mkdir -p newer
    echo "${1#*@} { global: ${1%@*}; };" >versions.map
    echo "void ${1%@*}(void) {}" |
        gcc -w -fno-builtin -shared -fPIC -x c - -Wl,--version-script=versions.map,-soname,libnewer.so -o newer/libnewer.so
    echo "void ${1%@*}(void); int main(int count, char **words) { if (count > 1) ${1%@*}(); }" |
        gcc -w -fno-builtin -x c - -x none -Wl,--no-as-needed,-z,now,-rpath,"$PWD/newer:$lib" "${@:2}" \
            newer/libnewer.so -o program
}
# From glibc's lists of symbols, and one from a release to come.
serves_newer_programs() {
    local name names=(fmod@GLIBC_2.38 hypotf@GLIBC_2.35 sinpi@GLIBC_2.41 atan2pif128@GLIBC_2.41
        {asinf,acosf,atan2f,sqrtf}@GLIBC_2.43 atan2@GLIBC_2.52)
    for name in "${names[@]}"; do
        newer_program "$name"
        LD_DEBUG=bindings LD_PRELOAD="$lib/libfastm.so $lib/libfastm-extra.so" ./program 2>&1 |
            grep "program .* to .*/libfastm.*\`${name%@*}' \[${name#*@}\]"
    done
}
is_sanitized || check 'preloaded, they serve a program built against a newer glibc' serves_newer_programs

# The program's library asks for a version that libfastm.so lacks.
sees_an_unknown_version() {
    newer_program sin@GLIBC_3.0
    gcc -shared plugin.o newer/libnewer.so -lm -Wl,-rpath,"$PWD/newer" -o libcaller.so
    echo 'int main(void) { return 0; }' >empty.c
    cc_with_build_flags empty.c -Wl,--no-as-needed -lfastm ./libcaller.so -o program
    fails "$BUILD_DIR/bin/fastm" info --check program >printed
    contains "$(cat printed)" "in a library that it loads is not libfastm's"
}
check 'the check sees a version that would go past them' sees_an_unknown_version

at_another_precision() {
    cc_with_build_flags -fno-builtin "$here/plugin_host.c" -Wl,--no-as-needed -lfastm -lm -ldl -o linked
    LD_DEBUG=bindings preloaded "$lib/fastm/libfastm-p3.so" ./linked ./plugin.so 2>&1 |
        grep "linked .* to .*/libfastm-p3.so .*\`sin' \[FASTM_1\]"
}
check 'preloading still sets the precision of a linked program' at_another_precision

takes_an_address() {
    echo 'double sin(double); double (*f)(double); int main(void) { f = sin; return f(0) > 0; }' >address.c
    gcc -fno-pic -no-pie -fuse-ld=lld address.c -L"$lib" -Wl,-rpath,"$lib" -lfastm -o address
    equal "$(./address 2>&1)" ''
}
is_sanitized || check 'a program that is not PIE may take the address of sin' takes_an_address

finish
