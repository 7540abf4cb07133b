// Every kind of step is reached, explains itself, and points at the code that it reports on.
#include "app/pipeline/sample_scenes.h"
#include "common/explanation.h"
#include "pipeline/source.h"
#include "pipeline/trace.h"
#include "support/check.h"

#include <ctype.h>
#include <glob.h>
#include <string.h>

typedef struct {
  const PwStepKind *kind;
  const char *file;
  int line;
  const char *statements;
} Site;

static LIST_OF(Site) sites;
static PwExplanation explanation;

static void check_words(const PwStep *step, const char *text) {
  if (strpbrk(text, "{}") || strstr(text, "NaN") || strstr(text, "(null)"))
    fail_msg("a %s step from %s says: %s", step->kind->name, step->file, text);
}

static bool check_explanation(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)self;
  (void)stage;
  pw_explain(step, &explanation);
  size_t length = strlen(explanation.sentence);
  if (!explanation.title[0] || length == 0 || explanation.sentence[length - 1] != '.')
    fail_msg("a %s step lacks a title or a whole sentence: %s", step->kind->name,
             explanation.sentence);
  check_words(step, explanation.title);
  check_words(step, explanation.sentence);
  for (int i = 0; i < explanation.line_count; i++)
    check_words(step, explanation.lines[i].text);
  for (size_t i = 0; i < explanation.marks.count; i++)
    check_words(step, explanation.marks.items[i].label);

  for (size_t i = 0; i < sites.count; i++)
    if (sites.items[i].kind == step->kind && sites.items[i].line == step->line &&
        sites.items[i].statements == explanation.statements)
      return true;
  LIST_ADD(sites, (Site){step->kind, step->file, step->line, explanation.statements});
  return true;
}

static void check_frame(const Frame *frame) {
  enum { MOST_STEPS = 8000 };
  for (Stage stage = 0; stage < frame_stage_count(frame); stage++) {
    size_t skip = 1 + step_count(frame, stage) / MOST_STEPS;
    for (size_t piece = 0; piece < frame->steps[stage].piece_count; piece += skip)
      trace_piece(frame, stage, piece, &(StepVisitor){check_explanation});
  }
}

TEST(every_step_explains_itself) {
  for_each_sample_frame(check_frame);
  pw_explanation_destroy(&explanation);
}

static int kinds_declared(Stage stage) {
  glob_t headers;
  assert_int_equal(glob(pw_text("stages/%s/*steps.h", stage_names[stage]).text, 0, NULL, &headers),
                   0);
  int count = 0;
  for (size_t i = 0; i < headers.gl_pathc; i++) {
    Problem problem;
    char *header = file_read_text(headers.gl_pathv[i], &problem);
    assert_non_null(header);
    for (const char *name = header; (name = strstr(name, "pw_step_")); name++)
      count++;
    free(header);
  }
  globfree(&headers);
  return count;
}

TEST(every_kind_of_step_was_reached) {
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    int reached = 0;
    char names[2048] = "";
    for (size_t i = 0; i < sites.count; i++) {
      size_t first = 0;
      while (sites.items[first].kind != sites.items[i].kind)
        first++;
      if (first == i && strstr(sites.items[i].file, pw_text("/%s/", stage_names[stage]).text)) {
        reached++;
        pw_append_text(names, sizeof names, pw_text(" %s", sites.items[i].kind->name).text);
      }
    }
    if (reached != kinds_declared(stage))
      fail_msg("%s declares %d kinds, but the samples reach only%s", stage_names[stage],
               kinds_declared(stage), names);
  }
}

// A statement has a name in it, closes what it opens, and is neither a comment nor a report.
static void check_site(Site site) {
  SourceListing listing = source_listing(site.file, site.line, site.statements);
  char statement[2048] = "";
  int first_lit = 0;
  for (size_t i = 0; i < listing.count; i++) {
    SourceLine line = listing.items[i];
    PwText text = pw_text("%.*s", line.length, line.text);
    assert_null(strstr(text.text, "_STEP("));
    if (line.lit) {
      first_lit = first_lit ? first_lit : line.number;
      pw_append_text(statement, sizeof statement, text.text);
    }
  }
  free(listing.items);
  int open = 0;
  for (const char *c = statement; *c; c++)
    open += (*c == '(') - (*c == ')');
  char start = statement[strspn(statement, " ")];
  for (const char *piece = site.statements; piece && *piece; piece += *piece == '|') {
    size_t length = strcspn(piece, "|");
    PwText wanted = pw_text("%.*s", (int)length, piece);
    if (length > 3 && strcmp(wanted.text + length - 3, "...") == 0)
      wanted.text[length - 3] = '\0';
    if (!strstr(statement, wanted.text))
      fail_msg("%s:%d does not light '%s'", site.file, site.line, wanted.text);
    piece += length;
  }
  if (!site.statements &&
      (!(isalpha((unsigned char)start) || start == '*') || open != 0 || first_lit >= site.line))
    fail_msg("%s:%d lights '%s'", site.file, site.line, statement);
  assert_int_equal(source_statement_line(site.file, site.line, site.statements), first_lit);
}

TEST(each_step_lights_the_statements_it_is_about) {
  assert_true(sites.count > 0);
  for (size_t i = 0; i < sites.count; i++)
    check_site(sites.items[i]);
}

TEST(a_file_that_is_no_stage_has_no_listing) {
  assert_int_equal(source_listing("student.c", 3, NULL).count, 0);
  assert_int_equal(source_statement_line("student.c", 3, NULL), 3);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_step_explains_itself),
      cmocka_unit_test(every_kind_of_step_was_reached),
      cmocka_unit_test(each_step_lights_the_statements_it_is_about),
      cmocka_unit_test(a_file_that_is_no_stage_has_no_listing),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
