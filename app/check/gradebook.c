#include "check/gradebook.h"

#include <string.h>

// A spreadsheet would run what starts like a formula, even in quotes or after spaces.
// An apostrophe keeps it as text.
static void write_cell(FILE *out, const char *text) {
  static const char *const wide_signs[] = {"＝", "＋", "－", "＠"};
  char *clean = text_printable(text, strlen(text));
  bool active = *clean && strchr("=+-@ \t\n'", *clean);
  for (size_t i = 0; i < COUNT_OF(wide_signs); i++)
    active = active || strncmp(clean, wide_signs[i], strlen(wide_signs[i])) == 0;
  bool quoted = active || strpbrk(clean, ",;\"\t\n");
  fputs(quoted ? "\"" : "", out);
  fputs(active ? "'" : "", out);
  for (const char *c = clean; *c; c++) {
    // Where the separator is a semicolon or a tab, a cell could start in the middle of this one.
    if (c > clean && strchr(";\t\n", c[-1]) && strchr("=+-@\"", *c))
      fputc('\'', out);
    fprintf(out, *c == '"' ? "%c\"" : "%c", *c);
  }
  fputs(quoted ? "\"" : "", out);
  free(clean);
}

static void write_student(FILE *out, const Gradebook *book, size_t student) {
  const Grade *grades = grades_of(book, student);
  size_t count = book->assignment->exercises.count;
  double total = 0;
  double points = 0;
  write_cell(out, book->students.items[student]);
  for (size_t i = 0; i < count; i++) {
    bool known = grades[i].status != STATUS_ERROR;
    fprintf(out, ",%s", known ? pw_text("%.10g", grades[i].score).text : "");
    total += known ? grades[i].score : NAN;
    points += book->assignment->exercises.items[i].points;
  }
  fprintf(out, ",%s,%.10g", isnan(total) ? "" : pw_text("%.10g", total).text, points);
  for (size_t i = 0; i < count; i++)
    fprintf(out, ",%s,%s", status_names[grades[i].status],
            grades[i].mistake ? grades[i].mistake->id : "");
  fputs("\r\n", out);
}

void write_grades_csv(FILE *out, const Gradebook *book) {
  const Assignment *assignment = book->assignment;
  fputs("student", out);
  for (size_t i = 0; i < assignment->exercises.count; i++)
    fprintf(out, ",%s", assignment->exercises.items[i].exercise->id);
  fputs(",total,max_total", out);
  for (size_t i = 0; i < assignment->exercises.count; i++)
    fprintf(out, ",%s status,%s mistake", assignment->exercises.items[i].exercise->id,
            assignment->exercises.items[i].exercise->id);
  fputs("\r\n", out);
  for (size_t student = 0; student < book->students.count; student++)
    write_student(out, book, student);
}

typedef struct {
  const Exercise *exercise;
  const Mistake *mistake;
  size_t students;
} Tally;

typedef LIST_OF(Tally) Tallies;

static int commonest_first(const void *first, const void *second) {
  const Tally *a = first;
  const Tally *b = second;
  return a->students != b->students ? (a->students < b->students) - (a->students > b->students)
                                    : strcmp(a->mistake->id, b->mistake->id);
}

static Tallies count_mistakes(const Gradebook *book) {
  Tallies tallies = {0};
  for (size_t i = 0; i < book->assignment->exercises.count; i++) {
    const Exercise *exercise = book->assignment->exercises.items[i].exercise;
    for (size_t k = 0; k < exercise->mistakes.count; k++) {
      Tally tally = {exercise, &exercise->mistakes.items[k], 0};
      for (size_t student = 0; student < book->students.count; student++)
        tally.students += grades_of(book, student)[i].mistake == tally.mistake;
      if (tally.students > 0)
        LIST_ADD(tallies, tally);
    }
  }
  if (tallies.items)
    qsort(tallies.items, tallies.count, sizeof(Tally), commonest_first);
  return tallies;
}

void write_mistakes_csv(FILE *out, const Gradebook *book) {
  Tallies tallies = count_mistakes(book);
  fputs("students,exercise,mistake,title\r\n", out);
  for (size_t i = 0; i < tallies.count; i++) {
    fprintf(out, "%zu,%s,%s,", tallies.items[i].students, tallies.items[i].exercise->id,
            tallies.items[i].mistake->id);
    write_cell(out, tallies.items[i].mistake->title);
    fputs("\r\n", out);
  }
  free(tallies.items);
}

void write_class_summary(FILE *out, const Gradebook *book) {
  enum { MOST_LISTED = 10 };
  for (size_t i = 0; i < book->assignment->exercises.count; i++) {
    const char *joint = ":";
    fputs(book->assignment->exercises.items[i].exercise->id, out);
    for (Status status = 0; status < STATUS_COUNT; status++) {
      size_t count = 0;
      for (size_t student = 0; student < book->students.count; student++)
        count += grades_of(book, student)[i].status == status;
      if (count > 0)
        fprintf(out, "%s %zu %s", joint, count, status_names[status]);
      joint = count > 0 ? "," : joint;
    }
    fputc('\n', out);
  }
  Tallies tallies = count_mistakes(book);
  if (tallies.count > 0)
    fputs("\nThe commonest mistakes; 'pixelwalk --break ID' shows one:\n", out);
  for (size_t i = 0; i < tallies.count && i < MOST_LISTED; i++)
    fprintf(out, "%5zu  %s: %s\n", tallies.items[i].students, tallies.items[i].mistake->id,
            tallies.items[i].mistake->title);
  free(tallies.items);
}
