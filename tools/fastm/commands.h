/* The subcommands. Each gets its own name as argv[0], and returns the exit status. */
#ifndef COMMANDS_H
#define COMMANDS_H

int command_run(int argc, char **argv);
int command_audit(int argc, char **argv);
int command_tune(int argc, char **argv);
int command_info(int argc, char **argv);

#endif
