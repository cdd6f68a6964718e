# shellcheck shell=bash disable=SC2016 # Single quotes hold commands for an inner shell.
# fastm tune: its runs and its reports.
# shellcheck source=tests/command/tune-common.sh
. "$SOURCE_DIR/tests/command/tune-common.sh"

table() {
    tune 0 -- ./calls print
    equal "$(wc -l <out)" 7
    fits <(head -n -1 out)
    [[ $(row 14 $TIME,$SPREAD,$GAIN) =~ ^[0-9.]+\ s.[0-9]+%.[0-9.]+x$ ]]
    equal "$(row system $GAIN,$CALLS,$OUTPUT)" $'1.00x\t1\treference'
    local got wanted
    got=$(fastm run -p 3 ./calls print) wanted=$(./calls print)
    equal "$(detail 3)" "too far, line 1: $got for $wanted"
    equal "$(row 3 $DEVIATION)" "$(awk "BEGIN { printf \"%.2g\", sqrt(($got / $wanted - 1) ^ 2) }")"
    advises "precision 14 and all higher ones are within the tolerance of 1e-06"
    contains "$(cat err)" "counting calls, precision 14"
    contains "$(cat err)" "round 2 of 2"
}
check "the table, the advice and the progress" table

tolerances() {
    tune 0 --tolerance 1e-3 ./calls print
    advises "precision 3 and all higher"
    tune 0 --absolute 1e-3 ./calls print
    equal "$(row 3 $OUTPUT)" "within --absolute"
    advises "That rests on your --absolute, which alone passes 1 number"
    tune 0 sh -c './calls print; case $LD_PRELOAD in *-p14.so) echo more;; esac'
    equal "$(detail 14)" "text differs, line 2: 'm' for the end"
    advises "no precision is within"
}
check "the tolerances decide" tolerances

call_counts() {
    tune 0 sh -c "$(at_3 './calls special')"
    equal "$(row 3 $CALLS) $(row 14 $CALLS)" "13 1"
}
check "each precision has its own call count" call_counts

binary() {
    tune 1 --tolerance 1 sh -c 'printf "\0"; ./calls print'
    contains "$(detail 3)" "binary differs at byte"
}
check "binary output has no tolerance" binary

# same_input WANTED READER: every run's READER gets WANTED.
same_input() {
    rm -f sums
    tune 0 sh -c "./calls print; $2 | cksum >>sums"
    equal "$(uniq -c sums | xargs)" "10 $(cksum <"$1")"
}

inputs() {
    seq 50000 >numbers
    cp numbers copy
    same_input numbers cat <copy
    seq 50000 | same_input numbers cat
    tail -n +2 numbers >rest
    {
        read -r
        same_input rest cat
    } <numbers
    same_input /dev/null cat <&-
}
check "every run gets the same input, from a file or a pipe" inputs

endless_inputs() {
    head -n 3 <(yes) >three
    same_input three 'head -n 3' < <(yes)
    mkfifo silent
    same_input /dev/null true <>silent
}
check "input that never ends is read only as far as the program wants" endless_inputs

terminal() {
    script -qec "${TUNE[*]} sh -c 'cat; ./calls print'" /dev/null >screen
    contains "$(cat screen)" "round 2 of 2, precision 14; about "
    contains "$(cat screen)" $' s left\r '
    contains "$(cat screen)" "precision 14 and all higher"
}
check "on a terminal, input is empty and progress is one line with the time left" terminal

written_file() {
    tune 0 --file result sh -c 'set -C; ./calls print >result; echo $$'
    contains "$(row 3 $OUTPUT)" "too far"
    advises "precision 14 and all higher"
    equal "$(cat result)" "$(./calls print)"
    echo earlier >log
    tune 0 --file log sh -c './calls print >>log'
    contains "$(detail 3)" "too far, line 2"
    equal "$(cat log)" "earlier"$'\n'"$(./calls print)"
}
check "--file is compared, starts each run alike and ends with the system's result" written_file

unwritten_file() {
    echo precious >kept
    gives_up "did not write kept" --file kept ./calls print
    equal "$(cat kept)" precious
    tune 0 --file kept sh -c 'case $LD_PRELOAD in *-p3.so) ;; *) ./calls print >kept;; esac'
    equal "$(detail 3)" "did not write kept"
}
check "a stale file is never taken for a result" unwritten_file

unsteady_reference() {
    gives_up "differs between two runs" sh -c './calls print; echo run >>runs; wc -l <runs'
    gives_up "differs between two runs" sh -c './calls print; echo >>late; head -n 5 late | tail -n +5'
    tune 0 sh -c './calls print; echo >>noise; echo 1.00000000$(wc -l <noise)'
    contains "$(cat err)" "within the tolerance"
}
check "output that differs between reference runs is noticed" unsteady_reference

nothing_to_compare() {
    gives_up "made no trig call" echo 1
    gives_up "failed with exit status 4" sh -c 'echo the reason >&2; exit 4'
    contains "$(cat err)" "the reason"
    tune 1 ./calls hardest
    advises "No recommendation"
}
check "no call, no output or a failing command gets no advice" nothing_to_compare

failures() {
    tune 0 --tolerance 1 sh -c "$(at_3 'exit 9')"
    equal "$(detail 3)" "failed with exit status 9"
    advises "precision 14 and all higher"
    tune 0 sh -c "$(at_3 'echo last words >&2; exec ./calls crash')"
    contains "$(cat err)" $'precision 3 failed with signal 11 (Segmentation fault); its error output ends:\nlast words\n'
    contains "$(detail 3)" "failed with signal 11"
}
check "a precision at which the program fails does not pass" failures

default_time_limit() {
    tune 0 sh -c "$(at_3 'setsid sleep 1000 & echo $! >escaped; sleep 1000')"
    contains "$(detail 3)" "time limit"
    has_ended escaped
}
check "a run that does not end is stopped by default, with all that it started" default_time_limit

no_convergence() {
    tune 0 --timeout 4 ./calls iterate
    contains "$(detail 3)" "time limit"
    [ "$(row 3 $CALLS)" -gt "$(row system $CALLS)" ]
    equal "$(row 14 $OUTPUT)" identical
    gives_up "time limit" --timeout 0.1 sleep 1000
    tune 0 --timeout 100 sh -c "$(at_3 yes)"
    contains "$(detail 3)" "runaway output"
}
check "--timeout stops an iteration that no longer converges, and a flood is stopped too" no_convergence

large_output() {
    # The first run's parent has done no comparing, and the last one's has done nearly all.
    tune 0 sh -c 'head -c 8000000 /dev/zero | tr "\0" " "; ./calls print; grep RssAnon /proc/$PPID/status >>peaks'
    contains "$(row 3 $OUTPUT)" "too far"
    awk 'NR == 1 { first = $2 } END { exit !(NR == 10 && $2 - first < 4000) }' peaks
}
check "large output is not held in memory" large_output

interrupted() {
    "${TUNE[@]}" --file partial sh -c "($(at_3 'sleep 1000 & echo $! >id; wait')) >partial" &
    await id
    equal "$(stat -c %a "$TMPDIR"/*)" 700
    kill $!
    ends 143 wait $!
    has_ended id
    equal "$(cat partial)" "$(./calls print)"
    no_temporary_files
}
check "a signal leaves no process or temporary file, and the system's result" interrupted

interrupted_without_file() {
    rm id
    mkdir -p deep/down
    "${TUNE[@]}" sh -c "echo done; ($(at_3 'sleep 1000 & echo $! >id; wait')) >deep/down/\$0" result 2>said &
    await id
    contains "$(cat said)" "every run writes deep/down/result; only with --file"
    kill $!
    ends 143 wait $!
    equal "$(cat deep/down/result)" "$(./calls print)"
}
check "a file that tune has noticed gets the reference's result back too" interrupted_without_file

# One file only grows, and this shell holds the other open.
others_files() {
    rm id
    exec 5>>held
    "${TUNE[@]}" sh -c "echo line >>grows; echo \$\$ >held; $(at_3 'echo late >held; echo $$ >id; sleep 1000')" 2>said 5>&- &
    await id
    kill $!
    ends 143 wait $!
    equal "$(wc -l <grows) $(cat held)" "3 late"
    equal "$(grep -c "may be another process's file" said)" 2
}
check "but not one that another process may be writing" others_files

daemon() {
    gives_up "its background process 'sleep' still ran" sh -c '(setsid sleep 999 & echo $! >left); ./calls print'
    has_ended left
    tune 0 --precisions 14 sh -c '(sleep 0.1; ./calls print) &'
    equal "$(row 14 $CALLS)" 1
}
check "background processes are waited for, but a daemon is named and stopped" daemon

# At precision 3 the run empties the file, and fills the disk with its standard output. The link
# keeps that room in use, as an open file does.
full_disk() {
    compile full.so full_disk -shared -fPIC
    echo earlier >mine
    LD_PRELOAD=$PWD/full.so tune 125 --file mine \
        sh -c "seq 6000 >mine; $(at_3 'ln "$(readlink /proc/$$/fd/1)" hog; : >mine; seq 1000')"
    contains "$(tail -n 1 err)" "in $TMPDIR (TMPDIR): No space left"
    seq 6000 | cmp - mine
}
check "a full TMPDIR is blamed, not the program, and the user's file is put right" full_disk

# Here the disk stays full.
no_room_to_restore() {
    rm hog
    LD_PRELOAD=$PWD/full.so ends 125 "${TUNE[@]}" --file mine sh -c "seq 6000 >mine; $(at_3 ': >mine; seq 1000 >hog')"
    seq 6000 | cmp - "$(sed -n 's/.*cannot restore mine: .* its contents are in //p' err)"
    rm -r hog "${TMPDIR:?}"/*
}
check "a file that cannot be put right keeps its copy" no_room_to_restore

chosen_precisions() {
    ends 0 fastm tune --runs 2 --tolerance 1e-9 --precisions 12,5,12 ./calls print
    equal "$(awk '$1 ~ /^[0-9]+$/ { print $1 }' out | xargs)" "5 12"
    advises "precision 12 and all higher ones that were tried"
}
check "--precisions" chosen_precisions

json() {
    tune 0 --json report.json ./calls print
    holds '.command == ["./calls", "print"] and .tolerance == 1e-6 and .absolute == null and
        .lowest_safe == 14 and .not_compared == [] and .compare == null and
        (.system.outputs[0] | has("assumed_numbers") | not) and .system.verdict == "reference" and
        [.precisions[] | [.precision, .passes, .calls]] == [[3, false, 1], [14, true, 1]]'
    equal "$(jq -r .advice report.json)" "$(tail -n 1 out)"
    equal "$(jq -r '.precisions[0].outputs[0].detail' report.json)" "$(detail 3)"
    holds ".precisions[0].outputs[0].deviation / $(row 3 $DEVIATION) | . > 0.95 and . < 1.05"
    tune 0 --json - sh -c "$(at_3 'exit 9')"
    mv out report.json
    holds '.precisions[0] | .failure == "failed with exit status 9" and .seconds == null and .passes == false'
}
check "JSON, beside the table or in its place" json

earlier_report() {
    echo earlier >report.json
    chmod 600 report.json
    gives_up "failed with exit status 1" --json report.json false
    gives_up "failed with exit status 1" --json new.json false
    equal "$(cat ./*.json)" earlier
    ln -s report.json link
    gives_up "failed with exit status 1" --json link false
    equal "$(cat report.json)" earlier
    for name in link report.json; do
        tune 0 --json $name ./calls print $name
        equal "$(jq -r '.command[2]' link) $(stat -c %a report.json)" "$name 600"
    done
}
check "an earlier report lasts until there is a new one" earlier_report

cpu_time() {
    tune 0 --precisions 14 --json report.json sh -c 'sleep 0.2; ./calls print'
    holds '.system | .seconds >= 0.2 and .cpu_seconds > 0 and .seconds - .cpu_seconds > 0.19'
    holds '.speed == "no gain" and .recommended == null and .reference == "system"'
    advises "Keep the system's libm: "
    advises "but 1 call takes too little of the time to matter."
}
check "waiting is not timed, and one call is no reason for libfastm" cpu_time

extra_functions() {
    gives_up "only calls that need --extra" ./calls extras
    tune 0 --extra --json report.json ./calls extras
    equal "$(row 3 $CALLS,$OUTPUT)" $'4\ttoo far'
    holds '.extra and .lowest_safe == 14'
}
check "--extra" extra_functions

linked_already() {
    compile linked calls -L"$BUILD_DIR/lib" -Wl,-rpath,"$BUILD_DIR/lib" -lfastm -lm -pthread
    tune 0 --json report.json sh -c './linked print'
    advises "Keep the libfastm that it is linked with"
    advises "is that library, not the system's libm."
    equal "$(row linked $OUTPUT)" reference
    holds '.reference == "libfastm"'
}
check "a reference that is libfastm itself is called so" linked_already

finish
