#!/bin/bash
# From a git URL to a user's program, on a machine without the tests' libraries.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"
# shellcheck source=tests/packaging/sources.sh
. "$SOURCE_DIR/tests/packaging/sources.sh"
prefix="$SCRATCH/R&D prefix"
# The other precisions would only add time, and a reproducible build takes the least.
make_clone=(make -s -C "$SCRATCH/clone" PRECISIONS=3)
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig:$SCRATCH

refuses() {
    fails configure_in refused "$1" 2>stderr
    contains "$(cat stderr)" "$2"
    test ! -e refused/Makefile
}
check 'configure lists the precisions when given another' \
    refuses --with-precision=8 "no precision '8'; choose one of: 3 5 7 12 14 20 23"
check 'and those that float can have' \
    refuses --with-float-precision=12 "no float precision '12'; choose one of: 3 5 7"
check 'a reproducible build must name its precision' refuses --enable-reproducible '14 keeps the bits'

# Headers and a command that fail when used stand in for their absence.
builds_from_a_clone() {
    make_origin sed -i '2i\  "homepage": "https://example.org/libfastm",' library.json
    mkdir absent
    git clone -q "file://$SCRATCH/origin" clone

    echo '#error not installed' | tee absent/{mpfr,gmp,check,sleef}.h
    ln -s /bin/false absent/sollya
    export CPATH=$SCRATCH/absent PATH=$SCRATCH/absent:$PATH
    cd clone
    autoreconf -i
    ./configure --quiet --disable-dependency-tracking --prefix="$prefix" --with-precision=12 \
        --with-float-precision=5 --enable-reproducible CFLAGS='-Og -g1'
    "${make_clone[@]}"
}
check 'a clone builds in its own folder without Check, MPFR or Sollya' builds_from_a_clone

files_under() {
    (cd "$1" && find . ! -type d | sort)
}

installs() {
    (umask 077 && "${make_clone[@]}" install DESTDIR="$SCRATCH/stage")
    test ! -e "$prefix"
    equal "$(find stage -type f ! -perm -444)" ''
    "${make_clone[@]}" install
    equal "$(files_under "stage$prefix")" "$(files_under "$prefix")"
    fails grep -rl "$SCRATCH/stage" stage
    "$prefix/bin/fastm-patch-libm" --version
    test -s "$prefix/share/man/man1/fastm-patch-libm.1"
    "${make_clone[@]}" installcheck
}
check 'it installs, with DESTDIR too' installs

has_one_address() {
    equal "$(grep -h ^URL: "$prefix"/lib/pkgconfig/*.pc | uniq -c | xargs)" '4 URL: https://example.org/libfastm'
    "${make_clone[@]}" arduino
    grep -x url=https://example.org/libfastm clone/arduino/libfastm/library.properties
}
check "the package files take the project's address from library.json" has_one_address

# with_packages PACKAGES ARGUMENT...: xargs undoes pkg-config's quoting.
with_packages() {
    pkg-config --cflags --libs "$1" |
        xargs gcc -D_GNU_SOURCE -fno-builtin -Wl,--as-needed,-rpath,"$prefix/lib" "${@:2}"
}

has_both_precisions() {
    for precision in 5 12; do
        ccache gcc -O1 -DFASTM_{REPRODUCIBLE,ONLY_TRIG,PRECISION=$precision,TAG=_p$precision} \
            -c "$SOURCE_DIR/libfastm/core.c" -o named-$precision.o
    done
    with_packages 'fastm fastm-core' "$here/precisions.c" named-{5,12}.o -o precisions
    ./precisions >printed
    equal "$(cat printed)" '12 5'
}
check '--with-float-precision sets the float functions apart' has_both_precisions

pkg_config_avoids_the_traps() {
    with_packages fastm-core -shared -fPIC "$LINKING/whose.c" -lm -o libcaller.so
    printf '%s\n' 'Name: caller' 'Description: lists -lm' 'Version: 1' \
        "Libs: -L$SCRATCH -Wl,-rpath,$SCRATCH -lcaller -lm" >caller.pc
    with_packages caller "$LINKING/whose_main.c" -o without
    not_ours ./without
    for packages in 'fastm caller' 'caller fastm'; do
        with_packages "$packages" "$LINKING/whose_main.c" -o with
        ./with
    done
    echo 'double sin(double); int main(int n) { return sin(n) < 0; }' >direct.c
    with_packages 'caller fastm' direct.c -o direct
    LD_DEBUG=bindings ./direct 2>&1 | grep "direct .* to .*/libfastm.so.0 .*\`sin'"
}
check "pkg-config's flags survive --as-needed and another package's -lm" pkg_config_avoids_the_traps

links_statically() {
    with_packages 'fastm fastm-core' -static "$LINKING"/whose{,_main}.c -o static
    ./static
    only_ours static
}
check 'and serve a static link' links_statically

adds_the_extra_functions() {
    local link
    for link in -pie -static; do
        with_packages fastm $link "$here/calls.c" -o calls
        equal "$(owners calls sinf cbrtf)" 'ours other'
        with_packages fastm-extra $link "$here/calls.c" -o calls
        equal "$(owners calls sinf cbrtf)" 'ours ours'
        equal "$(./calls)" '1 3'
    done
    # Only a later library calls them.
    echo 'double cbrt(double); double root(double x) { return cbrt(x); }' | gcc -c -x c - -o root.o
    ar rcs libroot.a root.o
    echo 'double root(double); int main(void) { return root(8) != 2; }' >later.c
    pkg-config --libs fastm-extra | xargs -n 1 | grep -vx -e -lm |
        xargs -d '\n' sh -c 'gcc -static later.c "$@" libroot.a -lm -o later' sh
    equal "$(owners later cbrt)" ours
}
check 'fastm-extra adds the extra functions, and fastm does not' adds_the_extra_functions

plugin_gets_ours() {
    gcc -D_GNU_SOURCE "$here/plugin/plugin_host.c" -lm -ldl -o plugin_host
    with_packages fastm-extra -shared -fPIC "$here/plugin/plugin.c" -o plugin.so
    equal "$(./plugin_host ./plugin.so)" 'host: libm libm, plugin: ours ours'
}
check "and a plugin gets both" plugin_gets_ours

# Every rotation of the flags, forwards and backwards, and the flags twice. -lm stays last.
holds_in_any_order() {
    local flags reversed
    compile_whose gcc -I"$prefix/include"
    ar rcs liblater.a whose.o
    mapfile -t flags < <(pkg-config --libs fastm | xargs -n 1 | grep -vx -e -lm)
    mapfile -t reversed < <(printf '%s\n' "${flags[@]}" | tac)
    for ((i = 0; i < ${#flags[@]}; i++)); do
        gets_ours "${flags[@]:i}" "${flags[@]:0:i}"
        gets_ours "${reversed[@]:i}" "${reversed[@]:0:i}"
    done
    gets_ours "${flags[@]}" "${flags[@]}"
}
gets_ours() {
    gcc whose_main.o -Wl,--as-needed,-rpath,"$prefix/lib:$SCRATCH" "$@" -L. -lcaller -lm -o any
    ./any
    gcc -static whose_main.o "$@" liblater.a -lfastm-core -lm -o any
    ./any
}
check 'and hold in any order' holds_in_any_order

# pkgconf drops a repeated flag, so a state that is pushed in one flag may never be popped.
leaks_no_state() {
    echo 'int unwanted;' | gcc -c -x c - -o unwanted.o
    ar rcs libunwanted.a unwanted.o
    printf '%s\n' 'Name: other' 'Description: pops too' 'Version: 1' \
        "Libs: -L$SCRATCH -Wl,--push-state,--as-needed -lcaller -Wl,--pop-state" >other.pc
    for packages in 'fastm other' 'other fastm'; do
        pkg-config --libs "$packages" | xargs sh -c 'gcc whose_main.o "$@" -lunwanted -lgcc_s -o state' sh \
            -Wl,--as-needed,-rpath,"$prefix/lib"
        llvm-readelf -ds state >symbols
        grep -F '[libfastm.so.0]' symbols
        fails grep -e ' unwanted' -e libgcc_s symbols
    done
}
check "and leave the linker's state as it was" leaks_no_state

follows_its_prefix() {
    "${make_clone[@]}" install-strip prefix="$SCRATCH/before"
    mv before after
    prefix=$SCRATCH/after PKG_CONFIG_PATH=$SCRATCH/after/lib/pkgconfig
    fails grep -r "$SCRATCH/before" after/lib/pkgconfig
    has_both_precisions
    contains "$(PKG_CONFIG_PATH=$SCRATCH/stage$1/lib/pkgconfig pkg-config --define-prefix --libs fastm)" \
        "-L$SCRATCH/stage/"
}
check 'the .pc files follow a prefix that moves' follows_its_prefix "$prefix"

strips() {
    local file
    for file in $(cd after && find bin lib -type f \( -perm -100 -o -name 'lib*' \)); do
        llvm-readelf -S "$prefix/$file" | grep -F .debug_info >/dev/null
        equal "$file: $(llvm-readelf -S "after/$file" | grep -c -F .debug_)" "$file: 0"
    done
    gcc -static whose_main.o whose.o after/lib/libfastm{,-core}.a -o stripped
    ./stripped
}
check 'install-strip strips every program and library, and they still link' strips

# cmake_project FOLDER PREFIX OPTION...
cmake_project() {
    mkdir -p consumer
    cp -f "$here"/{consumer/CMakeLists.txt,calls.c,plugin/plugin.[ch]} "$LINKING"/whose* consumer/
    cmake -S consumer -B "$1" -DCMAKE_PREFIX_PATH="$2" "${@:3}"
}

cmake_avoids_the_traps() {
    cmake_project "$@"
    cmake --build "$1"
    "$1/with_shim"
    "$1/with_pkg_config"
    not_ours "$1/core_only"
    equal "$(owners "$1/with_extra" sinf cbrtf)" 'ours ours'
    equal "$(./plugin_host "$1/libplugin.so")" 'host: libm libm, plugin: ours libm'
}
check 'find_package and pkg_check_modules win though m comes first; fastm::core leaves libm be' \
    cmake_avoids_the_traps shared "$prefix" -DBUILD_SHARED_LIBS=ON -DWANTED=0.2

from_a_moved_prefix() {
    cmake_avoids_the_traps static-libraries "$SCRATCH/stage$prefix" -Dfastm_USE_STATIC_LIBS=ON
    only_ours static-libraries/with_shim
    ninja -C static-libraries -t commands with_shim >printed
    grep -F "\"$SCRATCH/stage$prefix" printed
    fails grep -F "\"$prefix" printed
}
check 'find_package: static libraries, from a prefix that has been moved' from_a_moved_prefix

refuses_other_versions() {
    for version in 0.99 1 '0...<0.2'; do
        fails cmake_project shared "$prefix" -DWANTED="$version" 2>stderr
        contains "$(cat stderr)" 'considered but not accepted'
    done
}
check 'find_package: a version that this is not' refuses_other_versions

refuses_other_components() {
    fails cmake_project shared "$prefix" -DWANTED= -DMORE_COMPONENTS=bogus 2>stderr
    contains "$(cat stderr)" "There is no component 'bogus'"
}
check 'find_package: a component that does not exist' refuses_other_components

# finds PREFIXES COMPILER FLAGS: the file `printed` gets the folder that such a project accepts.
finds() {
    rm -rf finder
    mkdir finder
    # shellcheck disable=SC2016 # CMake expands it.
    printf '%s\n' 'cmake_minimum_required(VERSION 3.13)' 'project(finder C)' \
        'find_package(fastm REQUIRED)' 'message("${fastm_DIR}")' >finder/CMakeLists.txt
    cmake -S finder -B finder -DCMAKE_PREFIX_PATH="$1" -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER="$2" \
        -DCMAKE_C_FLAGS="$3" -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY "${@:4}" >/dev/null 2>printed
}

# passes_over WHAT PREFIXES COMPILER FLAGS
passes_over() {
    fails finds "${@:2}"
    contains "$(cat printed)" "built for $1, unlike this project"
}

refuses_other_targets() {
    local m3=$SCRATCH/m3 arm=arm-none-eabi-gcc
    passes_over x86 "$prefix" $arm -mcpu=cortex-m3
    passes_over x86 "$prefix" aarch64-linux-gnu-gcc ''
    build_in m3-build install-package-files --host=arm-none-eabi --prefix="$m3" CFLAGS=-mcpu=cortex-m3
    contains "$(PKG_CONFIG_PATH=$m3/lib/pkgconfig pkg-config --cflags fastm-extra)" /include/fastm/overlay
    passes_over '32-bit Arm' "$m3" riscv64-unknown-elf-gcc '-march=rv32imac -mabi=ilp32'
    passes_over Thumb-2 "$m3" $arm -mcpu=cortex-m0
    passes_over 'the soft-float ABI' "$m3" $arm '-mcpu=cortex-m4 -mfloat-abi=hard'
    for flags in -mcpu=cortex-m3 -mcpu=cortex-m4 ''; do
        finds "$prefix;$m3" $arm "$flags"
        equal "$(cat printed)" "$m3/lib/cmake/fastm"
    done
    finds "$m3" $arm -mcpu=cortex-m0 -Dfastm_SKIP_TARGET_CHECK=ON

    # A CPU that is named only on a target.
    mkdir "$m3/include"
    printf '%s\n' "add_executable(app [[$here/calls.c]])" 'target_link_libraries(app fastm::fastm)' \
        'target_compile_options(app PRIVATE -mcpu=cortex-m0)' >>finder/CMakeLists.txt
    fails cmake finder -DCMAKE_C_FLAGS= -Dfastm_SKIP_TARGET_CHECK=OFF 2>printed
    says printed 'app links a libfastm that was built for Thumb-2'
}
if is_x86_64; then
    check 'find_package: an installation for another CPU is passed over' refuses_other_targets
else
    skip 'find_package: an installation for another CPU' 'this is not x86-64'
fi

installed_soft_float() {
    use_board m3
    local m3=$SCRATCH/soft flags
    build_in soft-build 'lib/libfastm-soft-float.a install-package-files' --host=arm-none-eabi --prefix="$m3" \
        CFLAGS="$TARGET_CFLAGS"
    cp soft-build/lib/libfastm-soft-float.a "$m3/lib"
    read -ra flags < <(PKG_CONFIG_PATH=$m3/lib/pkgconfig pkg-config --libs fastm-soft-float)
    firmware app.elf "${flags[@]}" "$here/calls.c" -lm
    equal "$(emulate app.elf) $(divider app.elf)" '1 3 ours'

    mkdir -p "$m3/include" soft-user
    printf '%s\n' 'cmake_minimum_required(VERSION 3.13)' 'project(user C)' \
        'find_package(fastm REQUIRED COMPONENTS soft_float)' "add_executable(app [[$here/calls.c]])" \
        'target_link_libraries(app m fastm::soft_float)' >soft-user/CMakeLists.txt
    cmake -S soft-user -B soft-user/m3 "$toolchain" -DCMAKE_PREFIX_PATH="$m3"
    cmake --build soft-user/m3
    equal "$(emulate soft-user/m3/app) $(divider soft-user/m3/app)" '1 3 ours'
}
check "firmware's installation has soft float, for pkg-config and CMake" installed_soft_float

no_soft_float_on_a_host() {
    equal "$(pkg-config --libs fastm-soft-float)" ''
    cmake -S soft-user -B soft-user/host -DCMAKE_PREFIX_PATH="$prefix"
    cmake --build soft-user/host
    equal "$(soft-user/host/app)" '1 3'
}
check "a host's has the same names, which do nothing" no_soft_float_on_a_host

uninstalls() {
    "${make_clone[@]}" uninstall DESTDIR="$SCRATCH/stage"
    equal "$(files_under stage)" ''
    test -e "$prefix/lib/libfastm.so"
    "${make_clone[@]}" uninstall
    equal "$(files_under "$prefix")" ''
    "${make_clone[@]}" distclean
    equal "$(git -C clone status --porcelain)" ''
}
check 'it uninstalls and cleans up without a trace' uninstalls

finish
