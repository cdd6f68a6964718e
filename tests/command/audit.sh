# shellcheck shell=bash disable=SC2016 # Single quotes hold commands for an inner shell.
# fastm audit.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

compile calls calls -lm -pthread
LIBRARIES=$BUILD_DIR/lib/fastm

# audit STATUS COMMAND...
audit() {
    rm -f report.json
    ends "$1" fastm audit --json report.json -- "${@:2}"
}

# unchanged COMMAND...: the audit changes nothing that COMMAND prints.
unchanged() {
    "$@" >wanted
    [ -s wanted ]
    audit 0 "$@"
    diff wanted out
    equal "$(cat err)" ""
}

# shared_names: those of the audit library that are the shims' too.
shared_names() {
    comm -12 <(shim_names "$LIBRARIES"/libfastm{,-extra}-p7.so) <(exported "$LIBRARIES/libfastm-audit.so")
}

same_names() {
    shared_names | grep -x sinf
    diff <(shim_names "$LIBRARIES"/libfastm{,-extra}-p7.so) <(shared_names)
    equal "$(comm -13 <(shared_names) <(exported "$LIBRARIES/libfastm-audit.so") |
        comm -23 - <(exported "$($CC -print-file-name=libm.so.6)"))" ""
}
check "the audit library has the names of the two shims, and beyond them only libm's" same_names

other_names() {
    compile complex complex -lm
    ./complex >wanted
    ends 0 fastm audit ./complex
    diff wanted out
    equal "$(grep -cE '^[a-z]+ +[-0%]+ +1 +.libfastm does not replace it' err)" 12
}
check "the functions that are only timed keep their results" other_names

scalar_names() {
    local names
    mapfile -t names < <(shared_names | grep -Ev '^_ZGV|pi')
    compile by_name by_name -lm
    unchanged ./by_name "${names[@]}"
    holds ".calls + .extra_calls == 40 * ${#names[@]} and
        (.functions | length) == 4 * $(rows TRIG VECTORS) + 2 * $(rows EXTRA)"
    # sin, sinf64 and sinf32x; asinl, asinf64x and __asinl_finite.
    holds '.functions | .sin.calls == 120 and .asinl.calls == 120 and .sincosf.calls == 80'
    holds '[.functions | del(.fmod, .fmodf, .sqrt, .sqrtf)[].worst_error["3"]] | min > 0 and max < 6.31e-4'
    holds '.functions.fmod.worst_error["3"] == 0 and .functions.cbrt.worst_error["23"] < 2.3e-16'
    holds '[.functions | to_entries[] | select(.key | endswith("f128")).value.worst_error["23"]] |
        max > 0 and max < 7.95e-24'
}
check "every scalar name counts, and keeps its results, errno and flags in every rounding mode" scalar_names

# The shim stands in for a libm that has them, so the audit prints a note.
half_turn_names() {
    local names
    mapfile -t names < <(exported "$LIBRARIES/libfastm-audit.so" | grep pi)
    compile by_name by_name -Wl,--no-as-needed "$LIBRARIES/libfastm-p23.so" -Wl,-rpath,"$LIBRARIES" -lm
    ./by_name "${names[@]}" >wanted
    audit 0 ./by_name "${names[@]}"
    diff wanted out
    holds '.calls == 40 * 56 and (.functions | length) == 28 and .functions.sinpi.calls == 120'
    holds '.functions | .asinpif.out_of_domain > 0 and (.atan2pil.range | has("y"))'
    holds '[.functions[].worst_error["3"]] | min > 0 and max < 6.31e-4'
}
check "so does every half-turn name, at a pole too" half_turn_names

# vector_names LETTER FLAG LANES-OF-DOUBLE
vector_names() {
    local names
    mapfile -t names < <(exported "$LIBRARIES/libfastm-audit.so" | grep "^_ZGV$1")
    compile vectors vector_by_name "$2" -Wl,--no-as-needed -lmvec -lm
    unchanged ./vectors "${names[@]}"
    holds "(.functions | length) == 2 * $(rows VECTORS) and all(.functions | to_entries[];
        .value.calls == (if .key | endswith(\"f\") then 2 * $3 else $3 end) and
        .value.in_vectors == .value.calls and .value.range.x.min == -0.5 and .value.range.x.max > 1e30)"
    holds '.functions | .acos.out_of_domain == 1 and .sincos.worst_error["3"] > 1e-7'
}
for unit in b:sse2:2 c:avx:4 d:avx2:4 e:avx512f:8; do
    IFS=: read -r letter feature lanes <<<"$unit"
    if grep -qw "$feature" /proc/cpuinfo; then
        check "each $feature lane counts once, and keeps libmvec's result" vector_names "$letter" "-m$feature" "$lanes"
    else
        skip "$feature vector calls" "this CPU has no $feature"
    fi
done

old_binary() {
    local version
    version=$(nm -D "$($CC -print-file-name=libm.so.6)" | grep -o '__asin_finite@.*')
    echo "__asm__(\".symver asin, $version\");" >old.h
    compile old calls -include old.h -lm -pthread
    audit 0 ./old special
    holds '.functions.asin.calls == 8'
}
check "an old binary's __asin_finite counts" old_binary

libraries() {
    compile plugin.so plugin -shared -fPIC -lm
    compile early load_plugin -Wl,--no-as-needed "$PWD/plugin.so"
    unchanged ./early
    holds '.calls == 64'
    compile late load_plugin
    unchanged ./late ./plugin.so ./plugin.so
    holds '.calls == 128'
}
check "calls count from an earlier constructor, and where libm is loaded late" libraries

own_sinpi() {
    echo 'double sinpi(double x) { return x + 41; }' >own.c
    sed 's/sin(/sinpi(/' "$PROGRAMS/plugin.c" | cat own.c - | $CC -fno-builtin -shared -fPIC -xc - -o own.so
    unchanged ./late ./own.so
    holds '.functions.sinpi.calls == 64'
}
if exported "$($CC -print-file-name=libm.so.6)" | grep '^sinpi' >/dev/null; then
    skip "a plug-in's own sinpi" "this libm has one"
else
    check "a plug-in keeps its own sinpi where libm has none" own_sinpi
fi

vectorised_plugin() {
    gcc -O3 -ffast-math -fPIC -c "$PROGRAMS/plugin.c"
    gcc -shared -o vectorised.so plugin.o -lm
    unchanged ./late ./vectorised.so ./vectorised.so
    holds '.functions.sin | .calls == 128 and .in_vectors == 128'
}
if [ "$(uname -m)" = x86_64 ]; then
    check "a vectorised loop counts in a plug-in that brings libmvec" vectorised_plugin
else
    skip "a vectorised plug-in" "this CPU's libmvec may not exist"
fi

arguments() {
    audit 0 ./calls special
    holds '.functions | keys == ["asin", "atan2", "cosl", "tanf"]'
    holds '.functions.asin | .calls == 8 and .nan == 1 and .infinite == 3 and .out_of_domain == 2 and
        .range == {x: {min: -2, max: 3}}'
    holds '.functions.atan2.range == {y: {min: -7, max: 2}, x: {min: 0.1, max: 9}}'
    holds '.functions.tanf | .infinite == 1 and .range.x == null and .worst_error["3"] == null'
    holds '.functions.cosl.range.x.max == 1e300'
}
check "ranges, and NaN, infinite and out-of-domain arguments" arguments

worst_errors() {
    local precision got
    audit 0 ./calls print
    for precision in 3 5 7; do
        got=$(fastm run -p $precision ./calls print)
        holds "(($got / 0.8414709848078965 - 1 | fabs) / .functions.sin.worst_error[\"$precision\"] - 1 | fabs) < 0.01"
    done
    holds "(.functions.sin.worst_error | keys_unsorted | join(\" \")) == \"$PRECISIONS\""
    audit 0 ./calls hardest
    holds '.functions.cos.worst_error["20"] | . > 0 and . < 8e-16'
}
check "the worst error is the one that the precision really makes" worst_errors

extra_functions() {
    audit 0 ./calls extras
    holds '.calls == 0 and .extra_calls == 4 and (.warning | test("--extra"))'
    holds '.functions | .sqrt.out_of_domain == 1 and .fmod.out_of_domain == 1 and
        .fmod.range == {x: {min: -5, max: 7}, y: {min: 0, max: 3}}'
    local got
    got=$(fastm run -p 3 --extra ./calls extras)
    holds "(($got / 2.718281828459045 - 1 | fabs) / .functions.exp.worst_error[\"3\"] - 1 | fabs) < 0.01"
}
check "the extra functions are counted apart, and have errors and domains too" extra_functions

sampled_errors() {
    audit 0 ./calls fork
    holds '.functions.sin | .measured > 2048 and .measured < .calls / 50 and .range.x.max == 999999'
}
check "errors are worked out for a sample, and ranges for every call" sampled_errors

# Each step takes a fixed CPU time, and the bounds leave room for any machine and load.
shares() {
    audit 0 ./calls trig-work extra-work own-work
    holds '.share > 0.15 and .extra_share > 0.1 and .share + .extra_share < 0.85 and
        .functions.cos.share < 0.05 and (.best_speed_up * (1 - .share) - 1 | fabs) < 0.01'
    contains "$(jq -r .advice report.json)" "try 'fastm tune --extra' next."
    ends 0 fastm audit ./calls trig-work
    contains "$(tail -n 1 err)" "try 'fastm tune' next."
    ends 0 fastm audit ./calls power-work
    contains "$(tail -n 1 err)" "look elsewhere for speed. The extra functions that it calls are about as fast"
    audit 0 ./calls complex-work
    holds '.unreachable_share > 0.3 and .share < 0.05 and (.advice | test("cannot reach, chiefly cexp"))'
    ends 0 fastm audit ./calls own-work
    contains "$(tail -n 1 err)" "look elsewhere for speed."
    audit 0 sh -c 'sleep 0.1; ./calls print'
    is_sanitized || holds '.share == null and .functions.sin.share == null and (.advice | test("too short"))'
}
check "shares of the CPU time, and what to try next" shares

# A busy machine may keep the sampler from seeing a program that mostly sleeps. It must say so then.
cpu_time() {
    audit 0 ./calls callback
    holds '.share > 0.3 or (.share == null and (.advice | test("too busy")))'
}
check "a program that sleeps between its calls gets their share of its CPU time" cpu_time

# Each new slot would have the errors of its first 1,024 calls worked out.
reused_slots() {
    audit 0 ./calls "$1"
    holds '.calls == 20000000 and .functions.sin.measured < 5000'
}
check "500 short threads take turns with one slot" reused_slots thread-relay
check "so do 500 short children" reused_slots child-relay

traps() {
    audit 0 ./calls traps
    holds '.calls == 3'
}
check "the audit sets off no floating-point trap" traps

counts() {
    audit 0 ./calls threads
    holds '.calls == 20000 and .functions.sin.range.x == {min: 0, max: 4999}'
    audit 0 ./calls crowd
    holds '.calls == 500000'
    audit 0 ./calls handler
    holds ".calls == $(cat out)"
    audit 3 ./calls fork exec forget print _exit
    holds '.calls == 2000108 and .exit_status == 3 and .signal == null and .complete'
    audit 139 ./calls print crash
    holds '.calls == 1 and .exit_status == null and .signal == 11'
    audit 137 sh -c './calls print; kill -KILL $$'
    holds '.calls == 1'
    no_temporary_files
}
check "counts hold across threads, signal handlers, fork, exec, _exit and a crash" counts

background() {
    audit 0 sh -c '(sleep 0.2; setsid ./calls print) &'
    holds '.calls == 1 and .complete'
    fastm audit --json report.json sh -c 'sleep 100 & echo $! >id; ./calls print' 2>waiting &
    await waiting
    kill $!
    wait $!
    kill "$(cat id)"
    holds '.calls == 1 and (.complete | not)'
    contains "$(cat waiting)" "later calls are not counted"

    rm id report.json
    fastm audit --json report.json sh -c 'sleep 100 & echo $! >id; wait' &
    await id
    kill $!
    ends 143 wait $!
    kill "$(cat id)"
    holds '.complete | not'
}
check "background processes are waited for, until a signal comes" background

inherited_child() {
    rm -f report.json
    timeout 60 bash -c 'exec fastm audit --json report.json ./calls print > >(cat)'
    holds '.complete'
}
check "a child that the shell left us is not waited for" inherited_child

memory() {
    audit 0 ./calls growth
    [ "$(cat out)" -lt 400 ]
}
check "memory does not grow with the calls" memory

text_report() {
    ends 5 fastm audit sh -c 'cat; echo own >&2; ./calls special; exit 5' <<<input
    equal "$(cat out)" input
    equal "$(head -n 2 err)" $'own\nfastm: sh made 12 trig calls and ended with exit status 5'
    grep -Eqx 'asin +(-|0%) +8 +0 +1 +3 +2' err
    grep -Eqx 'asin +-2 to 3' err
    equal "$(grep -A 1 '^atan2 *y' err | xargs)" "atan2 y -7 to 2 x 0.1 to 9"
    fits <(head -n -1 err)
    grep -Eqx "function +${PRECISIONS// / +}" err
    grep -Eqx 'asin( +[0-9]\.[0-9]e-[0-9]+)+' err
}
check "the report follows the program's own streams" text_report

json_report() {
    audit 0 ./calls print $'a"\\\n\xff'
    holds '.command == ["./calls", "print", "a\"\\\n\ufffd"] and .warning == null'
    local name
    for name in - /dev/stdout; do
        fastm audit --json $name ./calls print 2>err | tail -n +2 >report.json
        holds '.calls == 1'
        contains "$(cat err)" "the JSON follows whatever ./calls writes to standard output"
    done
}
check "JSON holds any argument, and can go to standard output" json_report

no_calls() {
    ends 1 fastm audit false
    equal "$(cat err)" "fastm: false made no trig call that preloading can reach"
    audit 0 true
    contains "$(cat err)" "made no trig call"
    holds '.calls == 0 and (.warning | test("no trig call"))'
    audit 0 env -u FASTM_AUDIT_FILE ./calls print
    contains "$(cat err)" "no calls are counted in ./calls"
}
check "no call, or none that can be counted, is said" no_calls

preloaded_already() {
    ends 0 fastm run -p 3 fastm audit ./calls print
    equal "$(cat out)" "$(./calls print)"
    contains "$(cat err)" "out of LD_PRELOAD"
    LD_PRELOAD=libm.so.6 audit 0 sh -c './calls hardest; echo "$LD_PRELOAD"'
    contains "$(cat out)" :libm.so.6
    holds '.calls == 1'
}
check "LD_PRELOAD is kept, but for a shim" preloaded_already

signals() {
    rm -f id
    fastm audit --json report.json sh -c './calls print; echo $$ >id; exec sleep 100' &
    await id
    equal "$(stat -c %a "$TMPDIR"/*)" 700
    kill $!
    ends 143 wait $!
    holds '.calls == 1 and .signal == 15'
    no_temporary_files
    local signal
    for signal in RTMIN RTMAX VTALRM XCPU PWR; do
        rm id
        fastm audit --json report.json sh -c "trap 'exit 7' $(kill -l $signal); echo \$\$ >id; while :; do sleep 0.02; done" &
        await id
        kill -$signal $!
        ends 7 wait $!
        no_temporary_files
    done
    # env lists every signal that a program can handle, which leaves out glibc's own two.
    local arrange=(env --ignore-signal=CHLD --ignore-signal=HUP --block-signal=USR1)
    local show=(env --list-signal-handling true)
    "${arrange[@]}" fastm audit "${show[@]}" 2>out
    equal "$(grep -E 'IGNORE|BLOCK' out)" "$("${arrange[@]}" "${show[@]}" 2>&1)"
    audit 0 sh -c 'ls /proc/$$/fd'
    equal "$(cat out)" "$(sh -c 'ls /proc/$$/fd')"
}
check "signals are passed on, and the private file is removed" signals

finish
