// Words and figures for a sample's place, and for the running mean.
#include "common/explanation.h"
#include "raytracing/sample_steps.h"
#include "raytracing/sampling.h"

typedef enum { PIXEL, LENS, LIGHT, TIME, PANEL_COUNT } PanelType;

// One of the unit squares that stand side by side in the diagram.
typedef struct {
  PanelType type;
  bool round;
  float left;
} Panel;

static const float PITCH = 1.2F;

static PwVec4 place_in(Panel panel, PwSamplePlace place) {
  const PwVec2 squares[PANEL_COUNT] = {
      place.pixel, place.lens, place.light, {place.time, 0.5F}};
  PwVec2 at = squares[panel.type];
  if (panel.round) {
    PwVec2 disc = pw_square_to_disc(at);
    at = (PwVec2){(1 + disc.x) / 2, (1 - disc.y) / 2};
  }
  return pw_xy(panel.left + at.x, at.y);
}

static void draw_panel(PwPen pen, Panel panel) {
  static const char *const names[] = {"pixel", "lens", "light", "time"};
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(panel.left, 1.02F),
                  pw_xy(panel.left + 1, 1.32F), names[panel.type]);
  if (panel.round) {
    pw_mark_circle(pen, PW_ROLE_GUIDE, (PwVec2){panel.left + 0.5F, 0.5F}, 0.5F);
    return;
  }
  int columns = panel.type == TIME ? 1 : PW_STRATA_SIDE;
  float width = 1 / (float)columns;
  float height = panel.type == TIME ? 0.2F : width;
  for (int cell = 0; cell < columns * columns; cell++) {
    int row = cell / columns;
    float x = panel.left + (float)(cell % columns) * width;
    float y = panel.type == TIME ? 0.4F : (float)row * height;
    pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE, pw_xy(x, y),
                    pw_xy(x + width, y + height), NULL);
  }
}

// The earlier samples are worked out again, as they depend only on the seed.
static void draw_places(PwExplanation *out, const Panel *panels, int count) {
  enum { MOST_DOTS = 64 };
  const PwStep *step = out->step;
  int sample = pw_get_int(step, "sample");
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(
      pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-0.05F, 1.32F),
      pw_xy(panels[count - 1].left + 1.05F, -0.05F),
      pw_text("Sample %d of %d", sample, pw_get_int(step, "samples")).text);
  for (int i = 0; i < count; i++)
    draw_panel(pen, panels[i]);
  for (int k = pw_max_int(sample - MOST_DOTS, 0); k < sample; k++) {
    PwSamplePlace place = pw_sample_place((uint32_t)pw_get_int(step, "seed"),
                                          step->subject.pixel, k);
    bool newest = k == sample - 1;
    for (int i = 0; i < count; i++)
      pw_mark_at(pen, newest ? PW_MARK_POINT : PW_MARK_DOT,
                 newest ? PW_ROLE_OUTPUT : PW_ROLE_INPUT,
                 place_in(panels[i], place),
                 newest ? pw_text("%d", sample).text : NULL);
  }
}

static void explain_place(const PwStep *step, PwExplanation *out) {
  static const char *const lines[] = {
      "in the pixel: {in_pixel}", "for the lens: {lens}",
      "for the light: {light}", "time = {time}"};
  bool round_light = pw_get_flag(step, "has_round_light");
  const bool used[] = {true, pw_get_flag(step, "has_lens"),
                       round_light || pw_get_flag(step, "has_lamps"),
                       pw_get_flag(step, "has_motion")};
  out->statements = "PwSamplePlace place =";

  pw_title(out, "Place sample {sample} of {samples}");
  pw_say(out, "Its rays all share these random numbers. Each run of 16 samples "
              "puts one in each of 16 cells, so they cannot clump.");
  Panel panels[PANEL_COUNT];
  int count = 0;
  for (PanelType type = 0; type < PANEL_COUNT; type++)
    if (used[type]) {
      pw_formula(out, "%s", lines[type]);
      panels[count] =
          (Panel){type, type == LENS || (type == LIGHT && round_light),
                  PITCH * (float)count};
      count++;
    }
  draw_places(out, panels, count);
}

// Brightness as a screen shows it, so that a rare bright sample stays in view.
static float height_of(PwVec3 color) {
  return pw_min((color.x + color.y + color.z) / 3, 1);
}

static void draw_means(PwExplanation *out) {
  const PwStep *step = out->step;
  float x = (float)pw_get_int(step, "sample");
  PwVec4 mean = pw_xy(x, height_of(pw_get_vec3(step, "mean")));
  PwPen lasting = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_PIECE);
  PwPen now = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(now, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0),
                  pw_xy((float)pw_get_int(step, "samples"), 1),
                  "sample|Brightness, and its mean");
  pw_mark_at(lasting, PW_MARK_DOT, PW_ROLE_INPUT,
             pw_xy(x, height_of(pw_get_vec3(step, "color"))), NULL);
  if (x > 1)
    pw_mark_between(lasting, PW_MARK_CURVE, PW_ROLE_OUTPUT,
                    pw_xy(x - 1, height_of(pw_get_vec3(step, "before"))), mean,
                    NULL);
  pw_mark_at(now, PW_MARK_POINT, PW_ROLE_OUTPUT, mean, NULL);
}

static void explain_mean(const PwStep *step, PwExplanation *out) {
  bool last = pw_get_int(step, "sample") == pw_get_int(step, "samples");
  pw_title(out, last ? "Pixel {pixel} is finished"
                     : "Add sample {sample} to the mean");
  pw_say(out, "Sample {sample} moves the mean 1/{sample} of the way towards "
              "its own colour. Four times the samples give half the noise.");
  pw_color_formula(out, "color", "sample = {color}");
  pw_color_formula(out, "before", "old mean = {before}");
  pw_color_formula(out, "mean", "new mean = {mean}");
  draw_means(out);
}

const PwStepKind pw_step_sample_place = {
    .name = "sample-place", .explain = explain_place, .has_figure = true};
const PwStepKind pw_step_running_mean = {.name = "running-mean",
                                         .explain = explain_mean,
                                         .leaves_marks = true,
                                         .has_figure = true};
