# shellcheck shell=bash

# source_files: what git tracks, or outside a checkout what it would, one path on each line.
source_files() {
    if [ -e "$SOURCE_DIR/.git" ]; then
        git -c safe.directory='*' -C "$SOURCE_DIR" ls-files
    else
        git init -q --bare "$SCRATCH/empty.git"
        git -C "$SOURCE_DIR" --git-dir="$SCRATCH/empty.git" --work-tree=. ls-files -o --exclude-standard
    fi
}

# make_origin [COMMAND...]: a git repository of those files, in origin/, whose branch is main.
# COMMAND may change them first.
# shellcheck disable=SC2120
make_origin() {
    mkdir origin
    source_files | tar -C "$SOURCE_DIR" -cf - -T - | tar -C origin -xf -
    chmod -R u+w origin
    (cd origin && "$@")
    git -C origin init -q -b main
    git -C origin add -A
    git -C origin -c user.name=test -c user.email=test@localhost commit -qm 'The sources under test'
}
