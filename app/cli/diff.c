// pixelwalk diff
#include "base/text.h"
#include "cli/arguments.h"
#include "cli/comparison.h"
#include "cli/step_text.h"
#include "load/dump.h"
#include "load/picture.h"

#include <string.h>

typedef enum { KIND_DUMP, KIND_ARRAY, KIND_PICTURE } Kind;

typedef struct {
  Kind kind;
  Dump dump;
  NumberArray array;
} Side;

static bool read_picture(const char *path, Bytes bytes, NumberArray *array, Problem *problem) {
  Picture picture;
  if (!picture_decode(path, bytes, &picture, problem))
    return false;
  size_t count = 3 * pw_pixel_count(picture.size);
  *array = (NumberArray){3,
                         {(size_t)picture.size.height, (size_t)picture.size.width, 3},
                         count,
                         false,
                         NEW_ARRAY(double, count)};
  for (size_t i = 0; i < count; i++)
    array->values[i] = picture.rgb[i];
  free(picture.rgb);
  return true;
}

static bool read_side(const char *path, Side *side, Problem *problem) {
  Bytes bytes;
  if (!file_read(path, &bytes, problem))
    return false;
  bool ok = false;
  if (is_npy(bytes) || path_has_extension(path, "npy")) {
    side->kind = KIND_ARRAY;
    ok = npy_decode(path, bytes, &side->array, problem);
  } else if (strncmp(bytes.data, "\x89PNG", 4) == 0 || path_has_extension(path, "png") ||
             path_has_extension(path, "ppm") || path_has_extension(path, "bmp") ||
             path_has_extension(path, "jpg") || path_has_extension(path, "jpeg")) {
    side->kind = KIND_PICTURE;
    ok = read_picture(path, bytes, &side->array, problem);
  } else {
    ok = dump_parse(&side->dump, path, bytes, problem);
  }
  free(bytes.data);
  return ok;
}

static void print_difference(const char *label, const Difference *difference) {
  char *line = text_format("%s difference: %s: %s", label, difference->where, difference->what);
  print_line("", line);
  free(line);
}

static void print_verdict(const Comparison *comparison) {
  if (comparison->differing == 0) {
    printf("Same: %zu numbers agree within %g; the largest error is %.3g.\n", comparison->compared,
           comparison->tolerance, comparison->worst);
  } else {
    printf("Different in %zu place%s; %zu numbers compared with tolerance %g.\n",
           comparison->differing, comparison->differing == 1 ? "" : "s", comparison->compared,
           comparison->tolerance);
    print_difference("First", &comparison->first);
    print_difference("Largest", &comparison->largest);
  }
  if (comparison->ignored > 0)
    printf("Not compared: %zu fields that only ACTUAL has.\n", comparison->ignored);
}

static ExitStatus run_diff(const Arguments *arguments, Problem *problem) {
  static const char *const nouns[] = {"a dump", "an array", "a picture"};
  Comparison comparison = {.tolerance = 1e-5};
  const char *tolerance = flag_text(arguments, "--tolerance");
  Side sides[2] = {{0}};
  bool ok = !tolerance ||
            (text_to_number(tolerance, &comparison.tolerance) && comparison.tolerance >= 0) ||
            FAIL(problem, NOWHERE,
                 "--tolerance cannot be '%s'. Give a number, 0 or more, such as 1e-3.", tolerance);
  for (int i = 0; i < 2; i++)
    ok = ok && read_side(arguments->operands[i], &sides[i], problem);
  if (ok && sides[0].kind != sides[1].kind)
    ok = FAIL(problem, IN_FILE(arguments->operands[1]),
              "this is %s, but %s is %s. Give two of a kind.", nouns[sides[1].kind],
              arguments->operands[0], nouns[sides[0].kind]);
  if (ok) {
    if (sides[0].kind == KIND_DUMP)
      compare_dumps(&comparison, sides[0].dump.root, sides[1].dump.root);
    else
      compare_arrays(&comparison, &sides[0].array, &sides[1].array,
                     sides[0].kind == KIND_PICTURE ? 255 : 1);
    print_verdict(&comparison);
  }
  for (int i = 0; i < 2; i++) {
    dump_destroy(&sides[i].dump);
    free(sides[i].array.values);
  }
  if (!ok)
    return EXIT_BAD_INPUT;
  return comparison.differing > 0 ? EXIT_DIFFERENT : EXIT_OK;
}

const Command diff_command = {
    .name = "diff",
    .operands = "EXPECTED ACTUAL",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Compares two dumps, arrays or pictures.",
    .details =
        "It names the first difference and the largest, and exits with 1 if there is one. Numbers\n"
        "agree when |actual - expected| <= T * (1 + |expected|); integers must be equal. A\n"
        "picture's values count from 0 to 1, and a polygon may start at any vertex.",
    .flags = (const Flag[]){{"--tolerance", "T", "1e-5 unless given.", false}, {0}},
    .run = run_diff,
};
