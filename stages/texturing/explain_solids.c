// Words and marks for solid textures.
#include "texturing/explain.h"
#include "texturing/solid.h"
#include "texturing/steps.h"

enum { CURVE_POINTS = 128 };

static void explain_solid_point(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 point =...";
  pw_title(out, "Find the point inside the block");
  pw_say(
      out,
      "A solid texture fills space, so it needs no uv. It is read at the "
      "point's place in the object's own space, and so moves with the object.");
  pw_formula(out, "object = {position_object}");
  pw_formula(out, "p = {scale} × object");
  pw_formula(out, "  = {point}")->role = PW_ROLE_CURRENT;
  pw_formula(out, "a pixel spans {pixel_width} of p");

  PwVec3 point = pw_get_vec3(step, "position_object");
  float size = pw_max(fabsf(pw_component(point, pw_longest_axis(point))), 1);
  PwPen pen = pw_begin_figure(
      out, PW_SPACE_DIAGRAM, 0, pw_xy(-1.7F * size, -1.6F * size),
      pw_xy(1.7F * size, 1.6F * size), "The object's own space, from −1 to 1");
  pw_sketch_box(pen, PW_ROLE_GUIDE, (PwBox){pw_grey(-1), pw_grey(1)});
  const PwVec3 path[4] = {
      pw_grey(0), {point.x, 0, 0}, {point.x, point.y, 0}, point};
  for (int i = 0; i < 3; i++)
    pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_FIRST + i, path[i], path[i + 1],
                   pw_text("%c", "xyz"[i]).text);
  pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_INPUT, pw_sketch(path[0]), "origin");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_sketch(point), NULL);
}

static void mark_noise_value(PwPen pen, PwRole role, PwVec3 at, float value) {
  pw_mark_color(pw_mark_at(pen, PW_MARK_POINT, role, pw_sketch(at),
                           pw_text("%.2f", value).text),
                pw_grey(powf((1 + pw_clamp(value, -1, 1)) / 2, 2)));
}

static void explain_noise(const PwStep *step, PwExplanation *out) {
  out->statements = "values[i] =|noise +=";
  pw_title(out, "Blend eight random values");
  pw_say(out, "Each corner of the point's cell has a fixed random value. "
              "Blending them, the nearer ones more, gives a noise of {noise}.");
  pw_formula(out, "at      {point}");
  pw_formula(out, "in cell {within}");
  pw_formula(out, "eased   {eased}");
  pw_formula(out, "noise = {noise}")->role = PW_ROLE_CURRENT;

  const PwBox cell = {pw_grey(-0.5F), pw_grey(0.5F)};
  PwPen pen = pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(-1, -0.9F),
                              pw_xy(1, 0.9F), "One cell of the lattice");
  pw_sketch_box(pen, PW_ROLE_GUIDE, cell);
  for (int i = 0; i < 8; i++)
    mark_noise_value(pen, PW_ROLE_INPUT, pw_box_corner(cell, i),
                     (float)pw_value_entry(pw_get(step, "values"), i, 0));
  PwVec3 point = pw_add(cell.low, pw_get_vec3(step, "within"));
  pw_sketch_line(pen, PW_MARK_CURVE, PW_ROLE_INPUT,
                 (PwVec3){point.x, -0.5F, point.z}, point, NULL);
  mark_noise_value(pen, PW_ROLE_CURRENT, point, pw_get_number(step, "noise"));
}

// The sum of octaves `first` to `last`, some way along x from the step's point.
static PwVec4 octaves_at(const PwStep *step, int first, int last,
                         float offset) {
  PwVec3 point = pw_add(pw_get_vec3(step, "point"), (PwVec3){offset, 0, 0});
  float pixel = pw_get_number(step, "pixel_width");
  float sum = 0;
  for (int octave = first; octave <= last; octave++)
    sum += pw_octave(point, pixel, octave, NULL);
  return pw_xy(offset, sum);
}

static void plot_octaves(PwExplanation *out, int figure, int first, float top,
                         const char *title) {
  int last = pw_get_int(out->step, "octave");
  PwPen pen = pw_begin_figure(out, PW_SPACE_PLOT, figure, pw_xy(-1, 0),
                              pw_xy(1, top), title);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_FIRST + figure, NULL);
  for (int i = 0; i <= CURVE_POINTS; i++)
    pw_mark_through(pen, octaves_at(out->step, first, last,
                                    2 * (float)i / CURVE_POINTS - 1));
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             octaves_at(out->step, first, last, 0), NULL);
}

static void explain_octave(const PwStep *step, PwExplanation *out) {
  int octave = pw_get_int(step, "octave");
  bool fades = pw_get_number(step, "kept") < 1;
  out->statements = "float frequency =...";
  pw_title(out, "Add octave {octave}");
  pw_say(out, "%s It adds {term}.%s",
         octave == 0
             ? "The first octave is the size of the noise, without its sign."
             : "This octave is twice as fine as the last, and half as strong.",
         fades ? " Its cells are under two pixels wide, so it is partly faded "
                 "to its mean."
               : "");
  pw_formula(out, "noise({frequency} p) = {noise}");
  if (fades)
    pw_formula(out, "{kept} of it, the rest %.2f", PW_MEAN_NOISE_SIZE);
  pw_formula(out, "size / {frequency} = {term}")->role = PW_ROLE_FIRST;
  pw_formula(out, "so far %s",
             pw_number_text(octaves_at(step, 0, octave, 0).y).text)
      ->role = PW_ROLE_SECOND;
  plot_octaves(out, 0, octave, 1,
               "along x|This octave, either side of the point");
  plot_octaves(out, 1, 0, 1.5F, "along x|The sum so far");
}

static void explain_cut_off(const PwStep *step, PwExplanation *out) {
  int used = pw_get_int(step, "used");
  int octaves = pw_get_int(step, "octaves");
  float pixel = pw_get_number(step, "pixel_width");
  out->statements = "for (; used <...";
  pw_title(out, "Stop after {used} octave%s", pw_plural(used));
  if (used < octaves)
    pw_say(
        out,
        "The next octave's cells would be no wider than the pixel, so it could "
        "only add speckle. The mean of those left out takes their place.");
  else
    pw_say(out, "That is all that the material asks for, and none was finer "
                "than the pixel.");
  pw_formula(out, "a pixel spans {pixel_width}");
  pw_formula(out, "  {sum} from the octaves");
  pw_formula(out, "+ {rest} for those left out");
  pw_formula(out, "= {turbulence} turbulence")->role = PW_ROLE_CURRENT;

  PwPen pen = pw_pen(out, PW_SPACE_TABLE, PW_LIFE_STEP);
  pw_mark(pen, PW_MARK_TITLE, PW_ROLE_GUIDE,
          "Each octave's cell, against the pixel");
  pw_mark(pen, PW_MARK_ROW, PW_ROLE_GUIDE, "Octave|Cell|Pixels|Kept");
  for (int i = 0; i < octaves; i++) {
    float cell = ldexpf(1, -i);
    pw_mark(pen, PW_MARK_ROW, pw_verdict(i < used),
            pw_text("%d|%s|%s|%.0f%%", i, pw_number_text(cell).text,
                    pixel > 0 ? pw_text("%.3g", cell / pixel).text : "any",
                    100 * pw_detail_kept(pixel / cell))
                .text);
  }
}

// The pattern's shape, and how far the noise has pushed the point along it.
static void show_bands(const PwStep *step, PwExplanation *out,
                       float (*shape)(float), const char *title) {
  float start = pw_get_number(step, "start");
  float place = pw_get_number(step, "place");
  if (pw_get_number(step, "kept") < 1)
    pw_formula(out, "too fine: only {kept} is kept");
  pw_formula(out, "darkness = {amount}")->role = PW_ROLE_CURRENT;
  float low = floorf(pw_min(start, place)) - 1;
  float high = ceilf(pw_max(start, place)) + 1;
  PwPen pen = pw_begin_figure(out, PW_SPACE_PLOT, 0, pw_xy(low, -0.1F),
                              pw_xy(high, 1.1F), title);
  int points = (int)pw_clamp(32 * (high - low), 32, 1024);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_SECOND, NULL);
  for (int i = 0; i <= points; i++) {
    float x = pw_mix(low, high, (double)i / points);
    pw_mark_through(pen, pw_xy(x, shape(x)));
  }
  float amount = pw_get_number(step, "amount");
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_FIRST, pw_xy(start, amount),
                  pw_xy(place, amount), NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, pw_xy(start, amount),
             "undisturbed");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_xy(place, amount), NULL);
}

static void explain_wood(const PwStep *step, PwExplanation *out) {
  out->statements = "float radius =...";
  pw_title(out, "Count the rings");
  pw_say(out, "The point is {start} rings from the trunk's axis, and the noise "
              "moves it to {place}. The wood is darkest at each whole number.");
  pw_formula(out, "√(x² + z²) = {start}");
  pw_formula(out, "+ {distortion} × {noise} = {place}")->role = PW_ROLE_FIRST;
  pw_formula(out, "ring = cos⁶(π × {place})")->role = PW_ROLE_SECOND;
  show_bands(step, out, pw_wood_ring, "rings|The wood's darkness");
}

static void explain_marble(const PwStep *step, PwExplanation *out) {
  out->statements = "float veins =...";
  pw_title(out, "Stir the veins");
  pw_say(out, "Left alone, the veins would be flat sheets at each whole x. "
              "Turbulence moves this point from {start} to {place}.");
  pw_formula(out, "x = {start}");
  pw_formula(out, "+ {distortion} × {turbulence} = {place}")->role =
      PW_ROLE_FIRST;
  pw_formula(out, "vein = (1 − |sin(π × {place})|)³")->role = PW_ROLE_SECOND;
  show_bands(step, out, pw_marble_vein, "x|The veins' darkness");
}

static void explain_ramp(const PwStep *step, PwExplanation *out) {
  enum { BANDS = 20 };
  float amount = pw_get_number(step, "amount");
  pw_title(out, "Turn the number into a colour");
  pw_say(out, "The texel is {amount} of the way from the first colour to the "
              "second: {texel}.");
  if (pw_get_flag(step, "plain_noise"))
    pw_formula(out, "(1 + %snoise) / 2 = {amount}",
               pw_get_number(step, "kept") < 1 ? "{kept} kept × " : "");
  pw_color_formula(
      out, "first",
      pw_text("  %s × {first}", pw_number_text(1 - amount).text).text);
  pw_color_formula(out, "second", "+ {amount} × {second}");
  pw_color_formula(out, "texel", "= {texel}");

  PwPen pen =
      pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(-0.1F, -0.15F),
                      pw_xy(1.1F, 0.45F), "The colour ramp, from 0 to 1");
  for (int i = 0; i < BANDS; i++)
    pw_mark_color(pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE,
                                  pw_xy((float)i / BANDS, 0),
                                  pw_xy((float)(i + 1) / BANDS, 0.2F), NULL),
                  pw_mix3(pw_get_vec3(step, "first"),
                          pw_get_vec3(step, "second"), (i + 0.5) / BANDS));
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, pw_xy(amount, 0.35F),
                  pw_xy(amount, 0.2F), NULL);
  pw_mark_color(pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
                           pw_xy(amount, 0.35F), pw_number_text(amount).text),
                pw_get_vec3(step, "texel"));
}

const PwStepKind pw_step_solid_point = {
    .name = "solid-point", .explain = explain_solid_point, .has_figure = true};
const PwStepKind pw_step_noise = {
    .name = "noise", .explain = explain_noise, .has_figure = true};
const PwStepKind pw_step_octave = {
    .name = "octave", .explain = explain_octave, .has_figure = true};
const PwStepKind pw_step_octave_cut_off = {
    .name = "octave-cut-off", .explain = explain_cut_off, .has_figure = true};
const PwStepKind pw_step_wood = {
    .name = "wood", .explain = explain_wood, .has_figure = true};
const PwStepKind pw_step_marble = {
    .name = "marble", .explain = explain_marble, .has_figure = true};
const PwStepKind pw_step_ramp = {
    .name = "ramp", .explain = explain_ramp, .has_figure = true};
