# awk [-v tags='TAG...'] -f names.awk ASSEMBLY ASSEMBLY
# The shim's scalars and the explicit API's differ only in their names and in errno, so shim.c is
# compiled once, with both sets of names. This prints the assembly with one of them. Without tags,
# that is the standard names. With them, it is each explicit name once for each tag, such as _p5, or
# "-" for the name as it is.

# The symbol that a directive or an assignment is about.
function subject(    field) {
    split($2 == "=" ? $1 : $1 ~ /^\./ ? $2 : "", field, ",")
    return field[1]
}

function is_explicit(name) {
    return name ~ /^fastm_/
}

NR == FNR {
    if ($1 == ".protected" && $2 != "fastm_reproducible")
        is_exported[$2] = 1
    next
}

tags == "" {
    if (!(subject() in is_exported && is_explicit(subject())))
        print
    next
}

# Every precision has such functions, and the explicit API has them all in one library.
$1 ~ /^\.(globl|global|hidden)$/ && $2 ~ /^fastm_shim_/ || $1 == ".protected" { next }

{
    name = subject()
    gsub(/fastm_shim_/, "explicit_")
    gsub(/__errno_location/, "unseen_errno")
    if (!(name in is_exported)) {
        print
    } else if (is_explicit(name)) {
        for (i = split(tags, tag, " "); i > 0; i--) {
            line = $0
            sub(name, name (tag[i] == "-" ? "" : tag[i]), line)
            print line
        }
    }
}
