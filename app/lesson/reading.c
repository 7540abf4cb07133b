#include "lesson/reading.h"

#include "base/text.h"

#include <string.h>
#include <strings.h>

Reading reading_of_integer(int64_t integer) {
  return (Reading){pw_text("%lld", (long long)integer), 1, {(double)integer}, true};
}

static Reading reading_of_row(const PwValue *value, int row) {
  Reading reading = {.count = pw_min_int(value->columns, MOST_READ_NUMBERS)};
  PwValue alone = {.type = PW_VALUE_NUMBERS, .rows = 1, .columns = reading.count};
  for (int i = 0; i < reading.count; i++)
    reading.numbers[i] = alone.as.numbers[i] = (float)pw_value_entry(value, row, i);
  reading.text = pw_value_text(&alone);
  return reading;
}

// Takes ".2" or ".z" off the front. Returns -1 if it is not there, or not less than `limit`.
static int take_index(const char **rest, int limit) {
  PwText part = pw_text("%.*s", (int)strcspn(*rest + 1, "."), *rest + 1);
  long long index =
      pw_max_int(find_choice(part.text, (const char *const[]){"x", "y", "z", "w", NULL}),
                 find_choice(part.text, (const char *const[]){"r", "g", "b", NULL}));
  if (index < 0 && !text_to_integer(part.text, &index))
    return -1;
  *rest += 1 + strlen(part.text);
  return index >= 0 && index < limit ? (int)index : -1;
}

static bool read_value(const PwValue *value, const char **rest, Reading *reading) {
  bool has_rows = value->type == PW_VALUE_LIST || value->type == PW_VALUE_WORDS ||
                  (value->type == PW_VALUE_NUMBERS && value->rows > 1);
  int row = has_rows && **rest ? take_index(rest, value->rows) : -!!has_rows;
  if (has_rows && row < 0)
    *reading = reading_of_integer(value->rows);
  else if (value->type == PW_VALUE_LIST || value->type == PW_VALUE_NUMBERS)
    *reading = reading_of_row(value, row);
  else if (value->type == PW_VALUE_INTEGER)
    *reading = reading_of_integer(value->as.integer);
  else if (value->type == PW_VALUE_WORDS)
    *reading = (Reading){.text = pw_text("%s", value->as.words[row])};
  else
    *reading = (Reading){.text = pw_value_text(value)};
  return value->type != PW_VALUE_IMAGE && (row >= 0 || value->type != PW_VALUE_NUMBERS);
}

static bool read_subject(PwSubject subject, const char *name, Reading *reading) {
  bool corner = strcmp(name, "corner") == 0;
  *reading = reading_of_integer(corner ? subject.corner : subject.primitive);
  if (strcmp(name, "pixel") != 0)
    return corner || (strcmp(name, "primitive") == 0 && subject.primitive >= 0);
  PwPixel pixel = subject.pixel;
  *reading = (Reading){pw_text("(%d, %d)", pixel.x, pixel.y), 2, {pixel.x, pixel.y}, true};
  return subject.has_pixel;
}

bool step_read(const PwStep *step, const char *name, Reading *reading) {
  const char *rest = name + strcspn(name, ".");
  PwText base = pw_text("%.*s", (int)(rest - name), name);
  const PwValue *value = pw_step_find(step, base.text);
  const char *row = rest;
  if (value && value->type != PW_VALUE_NUMBERS && *rest && take_index(&row, value->rows) < 0)
    return false;
  if (!(value ? read_value(value, &rest, reading)
              : read_subject(step->subject, base.text, reading)))
    return false;
  if (!*rest)
    return true;
  int entry = take_index(&rest, reading->count);
  if (entry < 0 || *rest)
    return false;
  double largest = 0;
  for (int i = 0; i < reading->count; i++)
    largest = fmax(largest, fabs(reading->numbers[i]));
  // Beside a far larger entry, a tiny one is only rounding error.
  double number = fabs(reading->numbers[entry]) < 1e-6 * largest ? 0 : reading->numbers[entry];
  *reading = (Reading){pw_number_text(number), 1, {number}, reading->whole};
  return true;
}

Advice advise_value(const PwStep *step, const char *name) {
  enum { MOST_NAMES = 32 };
  const char *names[MOST_NAMES + 1] = {"matches"};
  int count = 1;
  PwText base = pw_text("%.*s", (int)strcspn(name, "."), name);
  if (pw_step_find(step, base.text))
    return (Advice){"Name an entry that it has, as in weights.1, position.z or matrix.0.3."};
  if (step->subject.has_pixel)
    names[count++] = "pixel";
  if (step->subject.primitive >= 0)
    names[count++] = "primitive";
  for (int i = 0; i < step->value_count && count < MOST_NAMES; i++)
    names[count++] = step->values[i].name;
  return advise_choice(base.text, names);
}

// Numbers parted by commas or spaces, with or without brackets. Returns how many, or -1 if there
// is anything else. A fraction such as 2/3 will do.
static int parse_numbers(const char *text, double numbers[MOST_READ_NUMBERS]) {
  static const char *const gaps = " ,()[]";
  int count = 0;
  for (text += strspn(text, gaps); *text; text += strspn(text, gaps)) {
    size_t minus = strncmp(text, "−", strlen("−")) == 0 ? strlen("−") : 0;
    PwText word =
        pw_text("%s%.*s", minus ? "-" : "", (int)strcspn(text + minus, gaps), text + minus);

    char *slash = strchr(word.text, '/');
    double divisor = 1;
    text += strcspn(text, gaps);
    if (slash)
      *slash = '\0';
    if (count == MOST_READ_NUMBERS || !text_to_number(word.text, &numbers[count]) ||
        (slash && !text_to_number(slash + 1, &divisor)))
      return -1;
    numbers[count++] /= divisor;
  }
  return count;
}

static bool says_the_same(const char *text, const char *word) {
  return strcasecmp(text, word) == 0 ||
         (strcmp(text, "yes") == 0 && strcasecmp(word, "true") == 0) ||
         (strcmp(text, "no") == 0 && strcasecmp(word, "false") == 0);
}

static bool is_near(const Reading *reading, const char *text, double absolute, double relative) {
  double numbers[MOST_READ_NUMBERS];
  if (reading->count == 0)
    return says_the_same(reading->text.text, text);
  bool near = parse_numbers(text, numbers) == reading->count;
  for (int i = 0; near && i < reading->count; i++)
    near = fabs(numbers[i] - reading->numbers[i]) <=
           fmax(absolute, relative * fabs(reading->numbers[i]));
  return near;
}

static bool passes_plainly(const Reading *reading, const char *test) {
  const char *to = strstr(test, " to ");
  double value = reading->count == 1 ? reading->numbers[0] : NAN;
  double low = 0;
  double high = 0;
  if (strncmp(test, "below ", 6) == 0 && text_to_number(test + 6, &high))
    return value < high;
  if (strncmp(test, "above ", 6) == 0 && text_to_number(test + 6, &low))
    return value > low;
  if (to && text_to_number(pw_text("%.*s", (int)(to - test), test).text, &low) &&
      text_to_number(to + 4, &high))
    return value >= low && value <= high;
  // As near as the window's figures can tell.
  return is_near(reading, test, 5e-4, reading->whole ? 0 : 5e-4);
}

bool reading_passes(const Reading *reading, const char *test) {
  return strncmp(test, "not ", 4) == 0 ? !passes_plainly(reading, test + 4)
                                       : passes_plainly(reading, test);
}

// People write "w = 3.7", or "3,7" where one number is wanted.
static PwText bare_guess(const Reading *answer, const char *guess) {
  const char *equals = strrchr(guess, '=');
  guess = equals && answer->count == 1 ? equals + 1 : guess;
  PwText bare = pw_text("%s", guess + strspn(guess, " "));
  char *comma = strchr(bare.text, ',');
  if (comma && answer->count == 1 && comma[1] != ' ')
    *comma = '.';
  return bare;
}

bool guess_has_form(const Reading *answer, const char *guess) {
  double numbers[MOST_READ_NUMBERS];
  return answer->count == 0 ||
         parse_numbers(bare_guess(answer, guess).text, numbers) == answer->count;
}

bool guess_is_right(const Reading *answer, const char *typed, double within) {
  PwText bare = bare_guess(answer, typed);
  const char *guess = bare.text;

  if (within >= 0 || answer->whole)
    return is_near(answer, guess, fmax(within, 0) + 1e-6, 1e-6 * !answer->whole);
  return is_near(answer, guess, 0.01, 0.02);
}
