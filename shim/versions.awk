# awk [-v glibc=FILE] -f versions.awk [ASSEMBLY]
# Turns the assembly of an archive's object into that of a shared library's. FILE has the toolchain's
# release of glibc, and readelf's list of libm's and libmvec's symbols. Without ASSEMBLY, prints the
# version script instead.
#
# A plugin's call to a plain `sin` binds to the libm that its host has already loaded. So a link gets
# the version FASTM_1, which libm lacks. But a library with versions serves only the calls that name
# one of them, so each name also has every version by which other code may ask glibc for it: those
# of the toolchain's glibc, and those of the releases after it.

function add_version(name, version) {
    versions_of[name] = versions_of[name] " " version
    if (!(version in is_defined))
        defined[++defined_count] = version
    is_defined[version] = 1
}

function read_glibc(    line, field, count, i, part) {
    while ((getline line <glibc) > 0) {
        count = split(line, field)
        if (field[1] == "release" && field[2] ~ /^[0-9]+$/)
            release = field[2] + 0
        for (i = 1; i <= count && line !~ / UND /; i++)
            if (split(field[i], part, /@+/) == 2 && part[2] ~ /^GLIBC_2/)
                add_version(part[1], part[2])
    }
    if (release && !("sin" in versions_of)) {
        print "error: cannot read the symbols of the compiler's libm.so.6, without which libfastm.so would" \
            " not serve plugins. Install binutils, or name a readelf with `make READELF=PROGRAM`." >"/dev/stderr"
        exit 1
    }
    has_versions = release != 0
    for (i = release + 1; i <= release + LATER_RELEASES || i <= LAST_RELEASE; i++)
        add_version(LATER, "GLIBC_2." i)
}

# glibc gives a name that it has a new version only to drop SVID's error handling, which just the
# plain names had.
function may_get_a_version(name) {
    return name in versions_of ? name !~ /^_|f(32|64|128)x?$/ : name !~ /^fastm_/
}

# Assemblers before binutils 2.35 allow one version to a symbol, so each has an alias of its own.
function print_versions(name,    version, count, i, alias) {
    printf "\t.symver %s, %s@@@FASTM_1\n", name, name
    count = split((may_get_a_version(name) ? versions_of[LATER] : "") versions_of[name], version)
    for (i = 1; i <= count; i++) {
        alias = "fastm_as_" name "." i
        printf "\t.globl %s\n\t.set %s, %s\n", alias, alias, name
        # An alias does not inherit the mark of aarch64's vector calls, which keep more registers.
        if (name ~ /^_ZGV[ns]/)
            printf "\t.variant_pcs %s\n", alias
        printf "\t.symver %s, %s@%s\n", alias, name, version[i]
    }
}

BEGIN {
    LATER = "the later releases"
    # There are two a year. 2.52 is due in 2030.
    LATER_RELEASES = 8
    LAST_RELEASE = 52
    if (glibc != "")
        read_glibc()
    if (ARGC == 1) {
        print has_versions ? "FASTM_1 { local: fastm_as_*; };" : "{ global: *; };"
        for (i = 1; has_versions && i <= defined_count; i++)
            print defined[i] " {};"
        exit
    }
}

# A protected function in a shared library would have two addresses in a program that is not PIE.
$1 == ".protected" {
    if (!($2 in is_exported))
        exported[++exported_count] = $2
    is_exported[$2] = 1
    next
}

{ print }

END {
    for (i = 1; has_versions && i <= exported_count; i++)
        print_versions(exported[i])
}
