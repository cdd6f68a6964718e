/* fastm audit: runs the program with the audit library, then reports what that has counted. */
#include "audit.h"

int command_audit(int argc, char **argv)
{
    static const struct option options[] = {{"json", required_argument, NULL, 'j'}, {0}};
    const char *json_path = NULL;
    while (next_option(argc, argv, options) == 'j') {
        json_path = path_option("--json");
    }
    struct audit audit = {.arguments = command_operands(argc, argv)};
    const struct installation installation = find_installation();
    const char *library = find_library(&installation, "libfastm-audit.so");
    const struct program program = find_program(audit.arguments);
    note_shim_in_use(&program);
    const struct report_file json = open_report(json_path);
    if (json.is_standard_output) {
        note("the JSON follows whatever %s writes to standard output; name a file to get it alone",
             program.name);
    }

    preload(library, NULL);
    hold_signals();
    struct tally *tally = create_tally(false);
    start_sampler(tally);
    audit.ending = run_attached(&program);
    audit.profile = stop_sampler(audit.ending.cpu_seconds);
    audit.totals = collect_tally(tally);

    if (audit.ending.stopped) {
        note("background processes are still running, and their later calls are not counted");
    }
    if (why_no_calls(audit.totals, true)) {
        note("%s %s", program.name, why_no_calls(audit.totals, true));
    }
    if (json_path) {
        write_report(&json, audit_as_json(&audit), DBL_DECIMAL_DIG);
    } else if (total_calls(audit.totals, true) + audit.totals->calls[FAMILY_OTHER] > 0) {
        print_audit(&audit);
    }
    if (WIFSIGNALED(audit.ending.status)) {
        end_by_signal(WTERMSIG(audit.ending.status));
    }
    return WEXITSTATUS(audit.ending.status);
}
