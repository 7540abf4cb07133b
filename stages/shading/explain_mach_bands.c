// Words and graphs for the intensity along a scan line.
#include "shading/explain.h"
#include "shading/model_steps.h"
#include "shading/shading.h"

// The unbroken stretch of surface that holds the step's pixel.
typedef struct {
  PwScanLine line;
  int first, last, x;
} Stretch;

static const PwVec3 *row_of(const PwStep *step, const char *name) {
  return (const PwVec3 *)pw_get(step, name)->as.list.first;
}

static Stretch stretch_of(const PwStep *step) {
  int x = step->subject.pixel.x;
  Stretch stretch = {{row_of(step, "row_normals"), row_of(step, "row_ambient"),
                      row_of(step, "row_diffuse"), row_of(step, "row_specular"),
                      pw_get(step, "row_normals")->rows},
                     x,
                     x,
                     x};
  while (pw_scan_differences(&stretch.line, stretch.first - 1, NULL).known)
    stretch.first--;
  while (pw_scan_differences(&stretch.line, stretch.last + 1, NULL).known)
    stretch.last++;
  return stretch;
}

// Order 0 is the intensity itself.
static float difference(const Stretch *stretch, int order, int x) {
  PwDifferences found = pw_scan_differences(&stretch->line, x, NULL);
  const float orders[3] = {pw_scan_intensity(&stretch->line, x), found.first,
                           found.second};
  return orders[order];
}

// Returns the graph's top.
static float mark_graph(PwExplanation *out, const Stretch *stretch, int order) {
  static const char *const labels[3] = {"x|Intensity",
                                        "x|First difference: its slope",
                                        "x|Second difference: its bend"};
  PwPen pen = {&out->marks, PW_SPACE_PLOT, PW_LIFE_STEP, order};
  float top = 1e-3F;
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_FIRST + order, NULL);
  for (int x = stretch->first; x <= stretch->last; x++) {
    top = pw_max(fabsf(difference(stretch, order, x)), top);
    pw_mark_through(pen, pw_xy((float)x, difference(stretch, order, x)));
  }
  top = pw_round_up(top);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_xy((float)stretch->x, difference(stretch, order, stretch->x)),
             NULL);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy((float)stretch->first - 1, order == 0 ? 0 : -top),
                  pw_xy((float)stretch->last + 1, top), labels[order]);
  return top;
}

static void explain_mach_bands(const PwStep *step, PwExplanation *out) {
  out->statements = "float first =...";
  Stretch stretch = stretch_of(step);
  mark_graph(out, &stretch, 0);
  mark_graph(out, &stretch, 1);
  float sharpest = mark_graph(out, &stretch, 2);
  float second = pw_get_number(step, "second");
  pw_title(out, "Look for Mach bands along row %d", step->subject.pixel.y);
  pw_say(out, "The eye sees a stripe wherever the slope changes suddenly, "
              "which is a spike in the last graph. ");
  if (fabsf(second) < 0.2F * sharpest)
    pw_say(out, "At this pixel it hardly changes.");
  else
    pw_say(out, "Here the intensity bends %s, so a stripe would look %s.",
           second < 0 ? "down" : "up", second < 0 ? "light" : "dark");
  pw_formula(out, "I = {left}, {here}, {right}")->role = PW_ROLE_FIRST;
  pw_formula(out, "I(x+1) - I(x) = {first}")->role = PW_ROLE_SECOND;
  pw_formula(out, "I(x+1) - 2 I(x) + I(x-1) = %s",
             pw_number_text(fabsf(second) < 1e-6F ? 0 : second).text)
      ->role = PW_ROLE_THIRD;
  float y = (float)step->subject.pixel.y + 0.5F;
  pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_CURVE,
                  PW_ROLE_FIRST, pw_xy((float)stretch.first - 1, y),
                  pw_xy((float)stretch.last + 2, y), NULL);
}

const PwStepKind pw_step_mach_bands = {
    .name = "mach-bands", .explain = explain_mach_bands, .has_figure = true};
