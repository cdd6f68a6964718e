# From the rows of build-aux/functions.sh, prints the names that a shared library must export.
# `library` is TRIG or EXTRA for a family's standard names, or CORE for the explicit API at
# `precisions`. `machine` is x86_64 or aarch64.

function each(prefix, words, suffix,    word, count, i) {
    count = split(words, word, ",")
    for (i = 1; i <= count; i++)
        print prefix word[i] suffix
}

function vector_names(name, shape, forms,    in_float, in_double) {
    in_float = in_double = shape == "UNARY" ? "v" : shape == "BINARY" ? "vv" : "vvv"
    if (machine == "x86_64" && forms == "VECTORS") {
        each("_ZGV", "bN4,cN8,dN8,eN16", in_float "_" name "f")
        each("_ZGV", "bN2,cN4,dN4,eN8", in_double "_" name)
    } else if (machine == "aarch64" && forms ~ /VECTORS|ARM_NAMES/) {
        each("_ZGV", "nN2,nN4,sMx", (shape == "PAIR" ? "vl4l4" : in_float) "_" name "f")
        each("_ZGV", "nN2,sMx", (shape == "PAIR" ? "vl8l8" : in_double) "_" name)
    }
}

{ types = $5 == "ALL_TYPES" ? "f,,l,f128" : "f," }

library == "CORE" {
    each("fastm_" $1, types, "")
    for (i = split(precisions, precision, " "); i > 0; i--)
        each("fastm_" $1, types, "_p" precision[i])
    if ($6 ~ /VECTORS|ARRAYS/)
        each("fastm_" $1, "f,", "_array")
    vector_names("fastm_" $1, $3, $6)
}

library == $4 && $7 != "UNNAMED" {
    each($1, types ",f32,f64,f32x" ($5 == "ALL_TYPES" ? ",f64x" : ""), "")
    if ($7 == "FINITE")
        each("__" $1, $5 == "ALL_TYPES" && machine != "x86_64" ? "f,,l" : types, "_finite")
    if ($1 == "exp10")
        each("pow10", "f,", "")
    if ($1 == "log1p")
        each("logp1", "f,,f32,f64,f32x", "")
    if ($1 == "log1p" && machine == "aarch64")
        vector_names("logp1", $3, $6)
    vector_names($1, $3, $6)
}

END {
    if (library != "EXTRA")
        print "fastm_reproducible"
    if (library == "CORE") {
        each("fastm_", "precision,float_precision,code_path,vector_unit", "")
        each("fastm_", "sin,cos,sincos,atan2", "_q15")
        each("fastm_", "sin,cos,sincos,atan2", "_q31")
    }
}
