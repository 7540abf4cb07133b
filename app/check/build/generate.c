// Runs during the build, from the project's root. It prints one of:
//
//   generate headers FILE...   the files as one header that needs no library
//   generate exercise FOLDER   the model answer and its mistakes, as one C file for built.h
//   generate table FOLDER...   the list of those
#include "check/excerpt.h"
#include "check/exercise.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static Problem problem;

static char *required(char *text) {
  if (!text) {
    fprintf(stderr, "%s\n", problem.text);
    _Exit(1);
  }
  return text;
}

static void print_as_header(const char *path) {
  char *text = required(file_read_text(path, &problem));
  for (const char *line = text; *line; line += strcspn(line, "\n") + 1) {
    int length = (int)strcspn(line, "\n");
    bool function = isalpha((unsigned char)*line) && memchr(line, '(', (size_t)length);
    bool ours = strstr(path, "common/") != NULL;
    if (strncmp(line, "#include \"common/", 17) == 0)
      continue;
    if (ours && function && strncmp(line, "static inline", 13) != 0)
      fputs(strncmp(line, "static", 6) == 0 ? "inline " : "static inline ", stdout);
    printf("%.*s\n", length, line);
  }
  putchar('\n');
  free(text);
}

static void append(char **text, const char *more) {
  char *longer = text_format("%s%s", *text, more);
  free(*text);
  *text = longer;
}

static void append_excerpt(char **solution, const Excerpt *excerpt) {
  char *file = required(file_read_text(excerpt->file, &problem));
  char *plain = without_reporting(file);
  Definitions definitions = split_definitions(plain);
  for (size_t i = 0; i < excerpt->names.count; i++) {
    const char *found = NULL;
    for (size_t k = 0; k < definitions.count; k++)
      found = strcmp(definitions.items[k].name.text, excerpt->names.items[i]) == 0
                  ? definitions.items[k].text
                  : found;
    problem_write(&problem, IN_FILE(excerpt->file), "it does not define %s.",
                  excerpt->names.items[i]);
    append(solution, "\n");
    append(solution, required((char *)found));
  }
  definitions_destroy(&definitions);
  free(plain);
  free(file);
}

// The variants share a file, so each one's functions get its number. Its types come just once.
static void print_variant(const char *source, const char *call, size_t number) {
  char *both = text_format("%s\n%s", source, call);
  Definitions definitions = split_definitions(both);
  for (size_t i = 0; i < definitions.count; i++)
    if (definitions.items[i].is_function)
      printf("#define %s PW_UNIQUE(%s_%zu)\n", definitions.items[i].name.text,
             definitions.items[i].name.text, number);
  for (size_t i = 0; i < definitions.count; i++)
    if (definitions.items[i].is_function || number == 0)
      printf("%s\n", definitions.items[i].text);
  for (size_t i = 0; i < definitions.count; i++)
    if (definitions.items[i].is_function)
      printf("#undef %s\n", definitions.items[i].name.text);
  definitions_destroy(&definitions);
  free(both);
}

static PwText symbol_of(const Exercise *exercise) {
  PwText symbol = pw_text("built_%s", exercise->id);
  for (char *c = symbol.text; *c; c++)
    if (*c == '-')
      *c = '_';
  return symbol;
}

static void print_exercise(const Exercise *exercise) {
  char *solution =
      text_format("// %s: the model answer, from %s.\n#include \"%s\"\n", exercise->title,
                  exercise->excerpts.items[exercise->excerpts.count - 1].file,
                  exercise_header_name(exercise).text);
  char *call = required(exercise_read(exercise, "call.c", &problem));
  // The header needs no guard, so it must come only once.
  char *directive =
      strstr(call, pw_text("#include \"%s\"", exercise_header_name(exercise).text).text);
  if (directive)
    memset(directive, '/', 2);
  for (size_t i = 0; i < exercise->excerpts.count; i++)
    append_excerpt(&solution, &exercise->excerpts.items[i]);
  printf("#include \"check/built.h\"\n#define PW_UNIQUE(name) %s_##name\n",
         symbol_of(exercise).text);
  print_variant(solution, call, 0);
  for (size_t i = 0; i < exercise->mistakes.count; i++) {
    char *source =
        required(mistake_source(exercise, &exercise->mistakes.items[i], solution, &problem));
    print_variant(source, call, i + 1);
    free(source);
  }
  puts("static const BuiltVariant variants[] = {{NULL, PW_UNIQUE(pw_call_0)},");
  for (size_t i = 0; i < exercise->mistakes.count; i++)
    printf("{\"%s\", PW_UNIQUE(pw_call_%zu)},\n", exercise->mistakes.items[i].id, i + 1);
  puts("};\nstatic const char solution[] = {");
  for (const char *c = solution; *c; c++)
    printf("'\\%o',", (unsigned char)*c);
  printf(
      "0};\nconst BuiltExercise %s = {\"%s\", solution, PW_UNIQUE(pw_invent_0), variants, %zu};\n",
      symbol_of(exercise).text, exercise->id, exercise->mistakes.count + 1);
  free(call);
  free(solution);
}

// A folder with a solution.c of its own is compiled when it is used, not now.
static void for_each_built(char **folders, void (*print)(const Exercise *)) {
  for (; *folders; folders++) {
    Exercise *exercise = exercise_load(*folders, &problem);
    required(exercise ? *folders : NULL);
    if (exercise->excerpts.count > 0)
      print(exercise);
    exercise_destroy(exercise);
  }
}

static void print_declaration(const Exercise *exercise) {
  printf("extern const BuiltExercise %s;\n", symbol_of(exercise).text);
}

static void print_entry(const Exercise *exercise) {
  printf("&%s,\n", symbol_of(exercise).text);
}

int main(int argc, char **argv) {
  const char *task = argc > 1 ? argv[1] : "";
  if (strcmp(task, "headers") == 0) {
    puts("#pragma once");
    for (int i = 2; i < argc; i++)
      print_as_header(argv[i]);
  } else if (strcmp(task, "exercise") == 0) {
    for_each_built(argv + 2, print_exercise);
  } else if (strcmp(task, "table") == 0) {
    puts("#include \"check/built.h\"");
    for_each_built(argv + 2, print_declaration);
    puts("const BuiltExercise *const built_exercises[] = {");
    for_each_built(argv + 2, print_entry);
    puts("NULL};");
  } else {
    return 2;
  }
  return fflush(stdout) != 0;
}
