// Words and marks for the line clippers that narrow an interval of t. Their
// figure has a bar for what each plane allows, and one for what is left.
#include "clipping/explain.h"
#include "clipping/steps.h"

static const float ROW = 0.19F;
enum { LEFT_ROW = PW_PLANE_COUNT }; // the row of what is left

// One plane's condition, p·t <= q, which both algorithms arrive at.
typedef struct {
  float p, q;
} Condition;

static void mark_in_row(PwPen pen, PwMarkKind kind, PwRole role, int row,
                        PwVec2 span, const char *label) {
  // Words go above the bar, so that its ends cannot run through them.
  float top = -ROW * ((float)row + (row >= LEFT_ROW ? 0.4F : 0));
  PwVec2 down =
      kind == PW_MARK_CELL ? (PwVec2){0.6F, 0.92F} : (PwVec2){0, 0.64F};
  if (span.y <= 0 && kind == PW_MARK_TEXT) // the row's name
    down = (PwVec2){0.3F, 1};
  pw_mark_between(pen, kind, role, pw_xy(span.x, top - down.y * ROW),
                  pw_xy(span.y, top - down.x * ROW), label);
}

// `allowed` is empty if it runs backwards.
static void mark_bar(PwPen pen, PwRole role, int row, PwVec2 allowed,
                     const char *label) {
  const char *name = row == LEFT_ROW ? "kept" : pw_plane_name(row);
  mark_in_row(pen, PW_MARK_TEXT, PW_ROLE_INPUT, row, (PwVec2){-0.24F, 0}, name);
  mark_in_row(pen, PW_MARK_CELL, PW_ROLE_GUIDE, row, (PwVec2){0, 1}, NULL);
  PwVec2 span = {pw_max(allowed.x, 0), pw_min(allowed.y, 1)};
  if (span.x <= span.y)
    mark_in_row(pen, PW_MARK_CELL, role, row, span, NULL);
  mark_in_row(pen, PW_MARK_TEXT, span.x <= span.y ? role : PW_ROLE_REJECTED,
              row, (PwVec2){0, 1}, label);
}

static void mark_kept(const PwStep *step, PwExplanation *out, bool survives) {
  PwVec2 kept = {pw_get_number(step, "t_enter"),
                 pw_get_number(step, "t_leave")};
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(-0.24F, -ROW * (LEFT_ROW + 1.4F)), pw_xy(1.1F, ROW),
                  "The part of the line that each plane allows");
  mark_in_row(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, -1, (PwVec2){-0.1F, 0.1F},
              "t = 0");
  mark_in_row(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, -1, (PwVec2){0.9F, 1.1F},
              "t = 1");
  PwText range = pw_text("%s ≤ t ≤ %s", pw_number_text(kept.x).text,
                         pw_number_text(kept.y).text);
  mark_bar(pen, PW_ROLE_ACCEPTED, LEFT_ROW, survives ? kept : (PwVec2){1, 0},
           survives ? range.text : "nothing");
  pw_formula(out, "kept: %s", survives ? range.text : "nothing")->role =
      pw_verdict(survives);

  PwVec4 a = pw_get_point(step, "start");
  PwVec4 b = pw_get_point(step, "end");
  pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_REJECTED, a, b, NULL);
  if (survives)
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_ACCEPTED, pw_mix4(a, b, kept.x),
                    pw_mix4(a, b, kept.y), NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, a, "t = 0");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, b, "t = 1");
}

static void explain_parallel(const PwStep *step, PwExplanation *out) {
  bool inside = pw_get_flag(step, "survives");
  out->statements = "bool survives =";
  pw_title(out, "Parallel to the {plane} plane");
  pw_say(out, inside ? "The line runs inside it all the way, so no t is ruled "
                       "out."
                     : "The line runs outside it all the way, so it is "
                       "rejected.");
  mark_bar(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_SECTION), PW_ROLE_INPUT,
           pw_plane_of_step(step), inside ? (PwVec2){0, 1} : (PwVec2){1, 0},
           "parallel");
}

static void explain_crossing(const PwStep *step, PwExplanation *out,
                             Condition condition) {
  bool entering = condition.p < 0;
  float t = condition.q / condition.p;
  PwText number = pw_number_text(t);
  PwRole role = entering ? PW_ROLE_SECOND : PW_ROLE_FIRST;
  out->statements = entering ? "< 0 &&" : "> 0 &&";
  pw_title(out, "%s by the {plane} plane", entering ? "Entering" : "Leaving");
  pw_say(out, "Carried on without end, the line %s through it at t = %s",
         entering ? "enters" : "leaves", number.text);
  if (!pw_get_flag(step, "survives"))
    pw_say(out, ". Now it would have to leave before it enters, so none of it "
                "is in view.");
  else if (pw_get_flag(step, "narrowed"))
    pw_say(out, ", which is the %s so far.",
           entering ? "latest entry" : "earliest exit");
  else
    pw_say(out, ", which rules out nothing new.");
  PwText rule = pw_text("t %s %s", entering ? "≥" : "≤", number.text);
  pw_formula(out, "so %s", rule.text)->role = role;
  mark_bar(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_SECTION), role,
           pw_plane_of_step(step), entering ? (PwVec2){t, 1} : (PwVec2){0, t},
           rule.text);
  if (t >= 0 && t <= 1)
    pw_mark_at(
        pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP), PW_MARK_POINT, role,
        pw_mix4(pw_get_point(step, "start"), pw_get_point(step, "end"), t),
        pw_text("t = %s", number.text).text);
}

static void explain_condition(const PwStep *step, PwExplanation *out,
                              Condition condition) {
  out->begins_section = pw_plane_of_step(step) == PW_PLANE_NEAR;
  pw_mark_clip_plane(out, pw_plane_of_step(step), PW_ROLE_SECOND);
  if (condition.p == 0)
    explain_parallel(step, out);
  else
    explain_crossing(step, out, condition);
  mark_kept(step, out, pw_get_flag(step, "survives"));
}

static void explain_liang_barsky(const PwStep *step, PwExplanation *out) {
  PwPlane plane = pw_plane_of_step(step);
  char axis = "zxy"[plane / 2];
  bool low = plane % 2 == 0;
  pw_formula(out, "inside where p t ≤ q");
  pw_formula(out, "p = %sd%c - dw = {p}", low ? "-" : "", axis);
  pw_formula(out, "q = w %c %c = {q}", low ? '+' : '-', axis);
  explain_condition(
      step, out,
      (Condition){pw_get_number(step, "p"), pw_get_number(step, "q")});
}

static void explain_cyrus_beck(const PwStep *step, PwExplanation *out) {
  pw_formula(out, "outward N = {normal}");
  pw_formula(out, "N·P = {n_dot_p}");
  pw_formula(out, "N·D = {n_dot_d}");
  pw_formula(out, "inside where N·P + t N·D ≤ 0");
  explain_condition(step, out,
                    (Condition){pw_get_number(step, "n_dot_d"),
                                -pw_get_number(step, "n_dot_p")});
}

static void explain_trim_line(const PwStep *step, PwExplanation *out) {
  out->statements = "if (kept.enter.plane...";
  pw_title(out, "Keep t from {t_enter} to {t_leave}");
  pw_say(out, "All six planes allow this part. Only now are its ends worked "
              "out, each with every attribute.");
  mark_kept(step, out, true);
  pw_formula(out, "P({t_enter}) = {new_start}")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "P({t_leave}) = {new_end}")->role = PW_ROLE_OUTPUT;
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT,
             pw_get_point(step, "new_start"), NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, pw_get_point(step, "new_end"),
             NULL);
}

const PwStepKind pw_step_liang_barsky = {.name = "liang-barsky",
                                         .explain = explain_liang_barsky,
                                         .leaves_marks = true,
                                         .has_figure = true,
                                         .success = "survives"};
const PwStepKind pw_step_cyrus_beck = {.name = "cyrus-beck",
                                       .explain = explain_cyrus_beck,
                                       .leaves_marks = true,
                                       .has_figure = true,
                                       .success = "survives"};
const PwStepKind pw_step_trim_line = {
    .name = "trim-line", .explain = explain_trim_line, .has_figure = true};
