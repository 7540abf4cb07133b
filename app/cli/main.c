// Chooses the command, and turns its outcome into a message and an exit status.
#include "cli/arguments.h"
#include "lesson/lesson.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static const char *const VERSION = "0.1.0";

static const Command *const commands[] = {
    &render_command, &dump_command,       &diff_command,    &trace_command, &explain_command,
    &list_command,   &validate_command,   &start_command,   &check_command, &report_command,
    &grade_command,  &autograder_command, &handout_command, &export_command};

static void print_overview(void) {
  command_print_help(&window_command);
  puts("  --version              Prints the version.\n\nCommands, none of which needs a display:");
  for (size_t i = 0; i < COUNT_OF(commands); i++)
    printf("  %-12s%s\n", commands[i]->name, commands[i]->summary);
  puts("\n'pixelwalk COMMAND --help' describes one. The exit status is 0 for success, 1 when a\n"
       "check or comparison fails, and 2 for bad usage or input.");
}

// A first word that is neither a command nor anything that could be opened is a misspelt command.
static const Command *choose_command(const char *word, Problem *problem) {
  const char *names[COUNT_OF(commands) + 1] = {NULL};
  for (size_t i = 0; i < COUNT_OF(commands); i++)
    names[i] = commands[i]->name;
  int found = word ? find_choice(word, names) : -1;
  if (found >= 0)
    return commands[found];
  if (!word || word[0] == '-' || strpbrk(word, "./") || file_exists(word))
    return &window_command;
  char *example = shipped_example(word);
  char *lesson = lesson_path(word);
  bool shipped = example || lesson;
  free(example);
  free(lesson);
  if (shipped)
    return &window_command;
  problem_write(problem, NOWHERE, "'%s' is neither a command nor a file. %s", word,
                advise_choice(word, names).text);
  return NULL;
}

static ExitStatus run(char *const *words, Problem *problem) {
  if (words[0] && strcmp(words[0], "--version") == 0) {
    printf("pixelwalk %s\n", VERSION);
    return EXIT_OK;
  }
  bool wants_help = words[0] && strcmp(words[0], "help") == 0;
  words += wants_help;
  const Command *command = choose_command(words[0], problem);
  if (!command)
    return EXIT_BAD_INPUT;

  Arguments arguments = {0};
  ExitStatus status = EXIT_OK;
  if (!wants_help &&
      !arguments_parse(command, words + (command->name != NULL), &arguments, problem))
    status = EXIT_BAD_INPUT;
  else if (!wants_help && !flag_text(&arguments, "--help"))
    status = command->run(&arguments, problem);
  else if (command->name)
    command_print_help(command);
  else
    print_overview();
  free(arguments.flags.items);
  return status;
}

int main(int argc, char **argv) {
  (void)argc;
  shipped_files_locate(argv[0]);
  keep_freed_memory();
  signal(SIGXFSZ, SIG_IGN); // so that a file-size limit is an error to report, like a full disk
  Problem problem = {""};
  ExitStatus status = run(argv + 1, &problem);
  if (status != EXIT_BAD_INPUT && (fflush(stdout) != 0 || ferror(stdout))) {
    problem_write(&problem, NOWHERE, "cannot write the output: %s. Send it somewhere with room.",
                  strerror(errno));
    status = EXIT_BAD_INPUT;
  }
  if (status == EXIT_BAD_INPUT)
    fprintf(stderr, "pixelwalk: %s\n", problem.text);
  return (int)status;
}
