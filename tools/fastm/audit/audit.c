/* fastm audit: runs the program with the audit library, then reports what that has counted. */
#include "../../common/message.h"
#include "../command_line.h"
#include "../commands.h"
#include "../installation.h"
#include "../launch/preload.h"
#include "../launch/process.h"
#include "../launch/signals.h"
#include "../report_file.h"
#include "audit_report.h"

int command_audit(int argc, char **argv)
{
    static const struct option options[] = {{"json", required_argument, NULL, 'j'}, COMMON_OPTIONS};
    const char *json_path = NULL;
    while (next_option(argc, argv, options) == 'j') {
        json_path = path_option("--json");
    }
    char **arguments = command_operands(argc, argv);

    struct installation installation;
    find_installation(&installation);
    char library[PATH_MAX];
    find_audit_library(&installation, library);
    struct program program;
    find_program(arguments, &program);
    note_own_trig(&program);
    note_shim_in_use(&program);
    struct report_file json = {0};
    if (json_path) {
        open_report(&json, json_path);
    }
    if (json.is_standard_output) {
        note("the JSON follows whatever %s writes to standard output; name a file to get it alone",
             arguments[0]);
    }
    preload(library, NULL);

    static struct audit audit;
    hold_signals();
    start_sampler(create_tally(false));
    struct ending ending = run_attached(&program);
    stop_sampler(ending.cpu_seconds, &audit.profile);
    collect_tally(&audit.totals);
    audit.arguments = arguments;
    audit.status = ending.status;
    audit.is_complete = !ending.stopped;

    if (!audit.is_complete) {
        note("background processes are still running, and their later calls are not counted");
    }
    if (why_no_calls(&audit.totals, true)) {
        note("%s %s", arguments[0], why_no_calls(&audit.totals, true));
    } else if (!json_path) {
        print_audit(stderr, &audit);
    }
    if (json_path) {
        print_audit_json(json.stream, &audit);
        close_report(&json);
    }
    end_like(ending.status);
}
