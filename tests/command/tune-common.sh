# shellcheck shell=bash disable=SC2034 # The scripts that source this use its variables.
# What the tests of fastm tune share. Nothing in them depends on which run is faster.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

compile calls calls -lm -pthread
# Two precisions and two rounds make 10 runs.
copy_prefix prefix 3 14
TUNE=(prefix/bin/fastm tune --runs 2)
TIME=2 SPREAD=3 GAIN=4 CALLS=5 DEVIATION=6 OUTPUT=7

# tune STATUS ARGUMENT...
tune() {
    ends "$1" "${TUNE[@]}" "${@:2}"
    no_temporary_files
}

# at_3 COMMAND: a script that prints sin(1), and also runs COMMAND at precision 3.
at_3() {
    echo "./calls print; case \$LD_PRELOAD in *-p3.so*) $1;; esac"
}

# gives_up TEXT ARGUMENT...
gives_up() {
    tune 1 "${@:2}"
    contains "$(tail -n 1 err)" "$1"
    equal "$(cat out)" ""
}
