// Words and marks for ordered dither and error diffusion.
#include "shading/display.h"
#include "shading/display_steps.h"
#include "shading/explain_display.h"

static PwMark *mark_cell(PwPen pen, PwRole role, int column, int row,
                         const char *label) {
  return pw_mark_between(pen, PW_MARK_CELL, role,
                         pw_xy((float)column, (float)row),
                         pw_xy((float)column + 1, (float)row + 1), label);
}

// The matrix, and beside it which of its cells would round this signal up.
static void mark_matrix(const PwStep *step, PwExplanation *out) {
  enum { SIZE = PW_DITHER_SIZE };
  const PwDisplay display = {.kit = {.levels = pw_get_int(step, "top") + 1,
                                     .dither = pw_get_flag(step, "clustered")
                                                   ? PW_DITHER_CLUSTERED
                                                   : PW_DITHER_DISPERSED}};
  PwMat4 matrix = pw_get_matrix(step, "matrix");
  PwVec3 scaled = pw_get_vec3(step, "scaled");
  PwVec3 below = {floorf(scaled.x), floorf(scaled.y), floorf(scaled.z)};
  PwPixel own = {step->subject.pixel.x % SIZE, step->subject.pixel.y % SIZE};
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, SIZE),
                  pw_xy(2 * SIZE + 1, 0),
                  "The matrix, and where this signal rounds up");
  for (int i = 0; i < SIZE * SIZE; i++) {
    PwPixel cell = {i % SIZE, i / SIZE};
    PwRole role = pw_same_pixel(cell, own) ? PW_ROLE_CURRENT : PW_ROLE_GUIDE;
    PwVec3 level =
        pw_ordered_dither(&display, pw_get_vec3(step, "signal"), cell, NULL);
    mark_cell(pen, role, cell.x, cell.y,
              pw_number_text(matrix.m[cell.y][cell.x]).text);
    pw_mark_color(mark_cell(pen, role, cell.x + SIZE + 1, cell.y, NULL),
                  pw_sub(level, below));
  }
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT,
             pw_pixel_centre((PwPixel){own.x + SIZE + 1, own.y}), NULL);
}

static void explain_ordered_dither(const PwStep *step, PwExplanation *out) {
  out->statements = "float rank =...";
  pw_title(out, "Dither {pixel} at {threshold}");
  pw_say(out,
         "It falls on the %s matrix's {rank}, so a channel rounds up only if "
         "it is more than {threshold} of the way to the next level.",
         pw_get_flag(step, "clustered") ? "clustered" : "dispersed");
  pw_formula(out, "signal = {signal:c}");
  pw_formula(out, "× {top} = {scaled:c}");
  pw_formula(out, "threshold = ({rank} + ½) / 16 = {threshold}")->role =
      PW_ROLE_CURRENT;
  pw_formula(out, "level = {level}")->role = PW_ROLE_OUTPUT;
  mark_matrix(step, out);
  pw_mark_pixel_and_wedges(out);
}

static void explain_error_received(const PwStep *step, PwExplanation *out) {
  (void)step;
  out->statements = "PwVec3 received =...";
  pw_title(out, "Round {pixel}, with its neighbours' errors");
  pw_say(out, "What the pixels before it handed on is added to its signal, and "
              "the sum takes the nearest level.");
  pw_formula(out, "signal   = {signal:c}");
  pw_formula(out, "received = {received:c}");
  pw_formula(out, "wanted   = {wanted:c}");
  pw_formula(out, "level = round(wanted × {top}) = {level}")->role =
      PW_ROLE_CURRENT;
  pw_mark_staircase(out, "wanted");
  pw_mark_pixel_and_wedges(out);
}

typedef struct {
  int across, down, sixteenths;
} Share;

// Returns false if the neighbour is outside the picture.
static bool mark_share(const PwStep *step, PwExplanation *out, Share share) {
  PwPixel from = step->subject.pixel;
  PwPixel to = {from.x + share.across, from.y + share.down};
  PwSize size = {pw_get_int(step, "width"), pw_get_int(step, "height")};
  bool inside = pw_rect_contains(pw_whole_image(size), to);
  PwRole role = inside ? PW_ROLE_OUTPUT : PW_ROLE_REJECTED;
  PwText fraction = pw_text("%d/16", share.sixteenths);
  PwVec3 amount =
      pw_scale(pw_get_vec3(step, "error"), (float)share.sixteenths / 16);
  pw_formula(out, "%s to (%d, %d): %s", fraction.text, to.x, to.y,
             inside ? pw_color_text(amount).text : "lost")
      ->role = role;
  mark_cell(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), role, share.across,
            share.down, fraction.text);
  PwPen screen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP);
  if (inside)
    pw_mark_between(screen, PW_MARK_ARROW, role, pw_pixel_centre(from),
                    pw_pixel_centre(to), NULL);
  return inside;
}

static void explain_error_spread(const PwStep *step, PwExplanation *out) {
  static const Share shares[] = {{1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}};
  out->statements = "PwVec3 error =...";
  pw_title(out, "Hand on the error of {pixel}");
  pw_formula(out, "error = wanted - level / {top} = {error:c}")->role =
      PW_ROLE_CURRENT;
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-1, 2), pw_xy(2, 0),
                  "Each neighbour's share of the error");
  mark_cell(pen, PW_ROLE_GUIDE, -1, 0, "done");
  int lost = 0;
  for (int i = 0; i < 4; i++)
    lost += !mark_share(step, out, shares[i]);
  mark_cell(pen, PW_ROLE_CURRENT, 0, 0, "here");
  pw_say(out,
         "The four neighbours still to come make up for the rounding, so "
         "that the area as a whole keeps its signal.%s",
         lost > 0 ? " A share that falls outside the picture is lost." : "");
  pw_mark_pixel_and_wedges(out);
}

const PwStepKind pw_step_ordered_dither = {.name = "ordered-dither",
                                           .explain = explain_ordered_dither,
                                           .has_figure = true};
const PwStepKind pw_step_error_received = {.name = "error-received",
                                           .explain = explain_error_received,
                                           .has_figure = true};
const PwStepKind pw_step_error_spread = {.name = "error-spread",
                                         .explain = explain_error_spread,
                                         .has_figure = true};
