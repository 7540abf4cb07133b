// Words and marks for the A-buffer and Garcia's three methods.
#include "rasterization/antialias_steps.h"
#include "rasterization/explain.h"

enum { ROWS = 4 };

static uint32_t bits_of(const PwStep *step, const char *name) {
  return (uint32_t)pw_get(step, name)->as.integer;
}

static void mark_bit(PwExplanation *out, int bit, int columns, PwRole role,
                     const char *label) {
  int row = bit / columns;
  PwVec2 size = {1 / (float)columns, 1.0F / ROWS};
  PwVec2 corner = {(float)(bit % columns) * size.x, (float)row * size.y};
  pw_mark_between(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_MARK_CELL,
                  role, pw_point2(corner),
                  pw_xy(corner.x + size.x, corner.y + size.y), label);
}

static void show_masks(const PwStep *step, PwExplanation *out, int columns) {
  uint32_t mask = bits_of(step, "mask");
  uint32_t claimed = bits_of(step, "claimed");
  for (int bit = 0; bit < ROWS * columns; bit++) {
    bool own = mask >> bit & 1;
    bool taken = claimed >> bit & 1;
    if (own)
      mark_bit(out, bit, columns, pw_verdict(!taken), taken ? "×" : "1");
    else
      mark_bit(out, bit, columns, taken ? PW_ROLE_INPUT : PW_ROLE_GUIDE,
               taken ? "·" : "0");
  }
  const PwValue *outline = pw_get(step, "outline");
  for (int i = 0; i < outline->rows; i++)
    pw_mark_between(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_MARK_CURVE,
                    PW_ROLE_SECOND, pw_row_point(outline, i),
                    pw_row_point(outline, (i + 1) % outline->rows), NULL);
  pw_formula(out, "its mask  %0*X", columns, mask)->role = PW_ROLE_SECOND;
  pw_formula(out, "claimed   %0*X", columns, claimed)->role = PW_ROLE_INPUT;
  pw_formula(out, "visible   %0*X", columns, bits_of(step, "visible"))->role =
      PW_ROLE_ACCEPTED;
}

static void explain_bits(const PwStep *step, PwExplanation *out, int columns) {
  int own = pw_count_bits(bits_of(step, "mask"));
  int visible = pw_count_bits(bits_of(step, "visible"));
  out->statements = "uint32_t visible =|part->share =";
  pw_title(out, "Polygon {polygon} wins %d of %d bits", visible,
           ROWS * columns);
  pw_say(out, "Its mask has %d", own);
  pw_say(out,
         own > visible ? ", but something nearer has claimed %d of them."
                       : ", and nothing nearer has claimed any of them.",
         own - visible);
  show_masks(step, out, columns);
  pw_formula(out, "share = %d / %d = {share}", visible, ROWS * columns)->role =
      PW_ROLE_CURRENT;
}

static void explain_a_buffer(const PwStep *step, PwExplanation *out) {
  explain_bits(step, out, 8);
}

static void explain_mask(const PwStep *step, PwExplanation *out) {
  explain_bits(step, out, 4);
}

static void explain_edge_mask(const PwStep *step, PwExplanation *out) {
  out->statements = "uint32_t edge =...";
  uint32_t edge = bits_of(step, "edge");
  uint32_t mask = bits_of(step, "mask");
  pw_title(out, "Flip the bits right of an edge of primitive {primitive}");
  pw_say(out,
         edge != 0 ? "With its ends moved to the nearest lattice points, %d "
                     "bits lie to its right. Those that are flipped an odd "
                     "number of times end up inside."
                   : "With its ends moved to the nearest lattice points, it "
                     "has no bit to its right, so nothing changes.",
         pw_count_bits(edge));
  pw_formula(out, "    %08X so far", mask ^ edge);
  pw_formula(out, "XOR %08X this edge", edge)->role = PW_ROLE_FIRST;
  pw_formula(out, "  = %08X", mask)->role = PW_ROLE_CURRENT;
  pw_formula(out, "the lowest bit is the top left cell");
  for (int bit = 0; bit < 32; bit++)
    mark_bit(out, bit, 8, edge >> bit & 1 ? PW_ROLE_FIRST : PW_ROLE_GUIDE,
             mask >> bit & 1 ? "1" : "0");
  pw_mark_between(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_MARK_ARROW,
                  PW_ROLE_CURRENT, pw_get_point(step, "from"),
                  pw_get_point(step, "to"), NULL);
}

// All that the pixel knows of its cover: a level, like a measuring jug's.
static void show_level(const PwStep *step, PwExplanation *out) {
  float covered = pw_get_number(step, "covered");
  float level = covered + pw_get_number(step, "share");
  pw_formula(out,
             pw_get_number(step, "opacity") < 1
                 ? "share = min({area} × {opacity}, 1 - {covered}) = {share}"
                 : "share = min({area}, 1 - {covered}) = {share}")
      ->role = PW_ROLE_CURRENT;
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-0.04F, 1.26F),
                  pw_xy(1.04F, -0.04F), "The pixel, and how full it is");
  pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_INPUT, pw_xy(0, 1.08F),
                  pw_xy(covered, 1.22F), pw_number_text(covered).text);
  pw_mark_color(pw_mark_between(
                    pen, PW_MARK_CELL, PW_ROLE_CURRENT, pw_xy(covered, 1.08F),
                    pw_xy(level, 1.22F),
                    pw_text("+ %s", pw_number_text(level - covered).text).text),
                pw_primitive_color(step->subject.primitive));
  pw_mark_between(pen, PW_MARK_CELL, PW_ROLE_GUIDE, pw_xy(level, 1.08F),
                  pw_xy(1, 1.22F), "empty");
}

static void explain_area(const PwStep *step, PwExplanation *out) {
  bool first = pw_get_number(step, "covered") == 0;
  pw_title(out, "Polygon {polygon} adds {share}");
  pw_say(out, first ? "The pixel is empty, so it gets its exact area."
                    : "The pixel knows that {covered} of it is covered, but "
                      "not where. This part is let into the room that is left, "
                      "even if it is really hidden.");
  show_level(step, out);
  pw_mark_part(out, PW_ROLE_SECOND);
}

static void explain_hybrid(const PwStep *step, PwExplanation *out) {
  out->statements = "bool by_area =...";
  bool by_area = pw_get_flag(step, "by_area");
  pw_title(out, "Polygon {polygon} adds {share}, by its %s",
           by_area ? "area" : "bits");
  if (!by_area)
    pw_say(out, bits_of(step, "visible") == 0
                    ? "All of its bits are claimed, so it is hidden."
                    : "Some of its bits are claimed, so it is partly hidden, "
                      "and only the others are counted.");
  else if (bits_of(step, "visible") == bits_of(step, "mask"))
    pw_say(out, "None of its bits is claimed, so it is taken to be in full "
                "view and its exact area is used.");
  else
    pw_say(out, "With it the mask is full, so it is behind every gap, and it "
                "gets whatever area is left.");
  show_masks(step, out, 4);
  show_level(step, out);
}

const PwStepKind pw_step_edge_mask = {
    .name = "edge-mask", .explain = explain_edge_mask, .is_detail = true};
const PwStepKind pw_step_a_buffer = {.name = "a-buffer",
                                     .explain = explain_a_buffer};
const PwStepKind pw_step_area = {.name = "area", .explain = explain_area};
const PwStepKind pw_step_mask = {.name = "mask", .explain = explain_mask};
const PwStepKind pw_step_hybrid = {.name = "hybrid", .explain = explain_hybrid};
