// Words and marks for the tree of images and its masks.
#include "rasterization/explain.h"
#include "rasterization/image_steps.h"

static PwImageRow row_of(const PwStep *step, int row) {
  const PwValue *images = pw_get(step, "images");
  row = row < 0 ? images->rows - 1 : row;
  float numbers[6];
  for (int i = 0; i < 6; i++)
    numbers[i] = (float)pw_value_entry(images, row, i);
  return (PwImageRow){numbers[0], numbers[1], numbers[2],
                      numbers[3], numbers[4], numbers[5]};
}

static PwMark *mark_image(PwExplanation *out, PwImageRow row) {
  PwRole role = row.refracted > 0 ? PW_ROLE_THIRD : PW_ROLE_OUTPUT;
  PwText label = row.level == 1
                     ? pw_text("0|direct view")
                     : pw_text("%.0f|%s %.0f, × %.2g", row.image,
                               row.refracted > 0 ? "glass" : "mirror",
                               row.window, row.weight);
  PwMark *node =
      pw_mark(pw_pen(out, PW_SPACE_TREE, PW_LIFE_PIECE), PW_MARK_NODE,
              row.level == 1 ? PW_ROLE_SECOND : role, label.text);
  node->id = (int)row.image + 1;
  node->parent = (int)row.parent + 1;
  return node;
}

static void explain_open_image(const PwStep *step, PwExplanation *out) {
  PwImageRow own = row_of(step, -1);
  if (own.level == 1) {
    pw_title(out, "Make image 0, the direct view");
    pw_say(out, "Its window is the whole picture. Each mirror or face of glass "
                "in it will become the window of another image.");
  } else {
    pw_title(out, "Make image %.0f, %s primitive %.0f", own.image,
             own.refracted > 0 ? "through" : "in", own.window);
    pw_say(out,
           "Its window is the part of that %s that is in image %.0f. No ray is "
           "traced: the whole scene is moved and clipped again.",
           own.refracted > 0 ? "glass" : "mirror", own.parent);
  }
  pw_formula(out, "level %.0f, weight %s", own.level,
             pw_number_text(own.weight).text);
  pw_mark(pw_pen(out, PW_SPACE_TREE, PW_LIFE_PIECE), PW_MARK_TITLE,
          PW_ROLE_GUIDE, "The tree of images so far");
  for (int i = 0; i < pw_get(step, "images")->rows; i++)
    mark_image(out, row_of(step, i));
  pw_mark_outline(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_PIECE), PW_ROLE_OUTPUT,
                  pw_get(step, "window"));
}

static void explain_close_image(const PwStep *step, PwExplanation *out) {
  int cuts = pw_get_int(step, "count") - pw_get_int(step, "triangles");
  if (pw_get_int(step, "count") == 0) {
    pw_title(out, "Image {image} is empty");
    pw_say(out, "Only the background shows in this window.");
  } else {
    pw_title(out, "Sort image {image} from front to back");
    pw_say(out,
           "Its {triangles} triangles are put in order%s. There is no depth "
           "buffer: this order is all that the pixels go by.",
           cuts > 0
               ? pw_text(", which takes %d cut%s", cuts, pw_plural(cuts)).text
               : "");
    pw_mark_depth_ranges(out, "Its polygons, front first", NULL, NULL);
  }
  pw_formula(out, "polygons: {count}");
}

// `own` are the bits of the polygon in hand, and `open` those that were free.
static void mark_mask(const PwStep *step, PwExplanation *out, int level,
                      uint32_t own) {
  int side = pw_get_int(step, "side");
  uint32_t open = (uint32_t)pw_get_int(step, "open");
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  if (side == 1)
    return; // one bit needs no picture
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, (float)side),
                  pw_xy((float)side, 0),
                  pw_text("The mask of level %d", level).text);
  for (int bit = 0; bit < side * side; bit++) {
    int row = bit / side;
    PwVec4 corner = pw_xy((float)(bit % side), (float)row);
    PwRole role = open >> bit & 1 ? PW_ROLE_GUIDE : PW_ROLE_INPUT;
    const char *label = open >> bit & 1 ? "free" : "·";
    pw_mark_between(pen, PW_MARK_CELL, own >> bit & 1 ? PW_ROLE_ACCEPTED : role,
                    corner, pw_xy(corner.x + 1, corner.y + 1),
                    own >> bit & 1 ? "1" : label);
  }
}

static void explain_enter_level(const PwStep *step, PwExplanation *out) {
  out->statements = "room[i] = reach[i] > 0";
  PwImageRow own = row_of(step, 0);
  int open = pw_count_bits((uint32_t)pw_get_int(step, "open"));
  if (own.level == 1) {
    pw_title(out, "Scan pixel {pixel}");
    pw_say(out,
           "It starts in the direct view, with an empty mask of %d sample%s.",
           open, pw_plural(open));
    pw_mark(pw_pen(out, PW_SPACE_TREE, PW_LIFE_PIECE), PW_MARK_TITLE,
            PW_ROLE_GUIDE, "The images that reach this pixel");
  } else {
    pw_title(out, "Go down into image %.0f", own.image);
    pw_say(out,
           "Level %.0f gets a mask of its own, in which only the %d sample%s "
           "that its window claimed %s free.",
           own.level, open, pw_plural(open), open == 1 ? "is" : "are");
  }
  pw_formula(out, "level %.0f, weight %s", own.level,
             pw_number_text(own.weight).text);
  out->begins_section = true;
  mark_image(out, own);
  mark_mask(step, out, (int)own.level, 0);
}

static void explain_claim(const PwStep *step, PwExplanation *out) {
  out->statements = "taken[i] = pw_min(|room[i] -=";
  uint32_t visible = (uint32_t)pw_get_int(step, "visible");
  int count = pw_count_bits(visible);
  pw_title(out, "Primitive {primitive} claims %d sample%s of level {level}",
           count, pw_plural(count));
  pw_say(out,
         pw_get_number(step, "opacity") < 1
             ? "It is only {opacity} opaque, so the rest is left for what is "
               "behind."
             : "Its polygon “{polygon}” comes first in the order there, so "
               "nothing later at this level can have %s.",
         count == 1 ? "it" : "them");
  pw_formula(out, "free before %04X", (unsigned)pw_get_int(step, "open"));
  pw_formula(out, "claimed     %04X", visible)->role = PW_ROLE_ACCEPTED;
  out->begins_section = true;
  pw_mark_polygon(out, "polygon", PW_ROLE_SECOND, PW_LIFE_STEP, "");
  mark_mask(step, out, pw_get_int(step, "level"), visible);
}

static void explain_leave_level(const PwStep *step, PwExplanation *out) {
  PwImageRow own = row_of(step, 0);
  if (own.level == 1) {
    pw_title(out, "Pixel {pixel} is finished");
    pw_say(out, "Its colour is the sum over all the levels: {color}.");
  } else {
    pw_title(out, "Come back up from image %.0f", own.image);
    pw_say(out, "Its mask is dropped. What it found, times {share}, is added "
                "to its window's own colour.");
  }
  if (pw_get_number(step, "empty") > 0)
    pw_formula(out, "background fills {empty} of the pixel");
  pw_color_formula(out, "color", "sum = {color}");
  out->begins_section = true;
  pw_mark_color(mark_image(out, own), pw_get_vec3(step, "color"));
}

const PwStepKind pw_step_open_image = {.name = "image",
                                       .explain = explain_open_image,
                                       .leaves_marks = true,
                                       .has_figure = true};
const PwStepKind pw_step_close_image = {
    .name = "image-order", .explain = explain_close_image, .has_figure = true};
const PwStepKind pw_step_enter_level = {.name = "enter-level",
                                        .explain = explain_enter_level,
                                        .leaves_marks = true,
                                        .has_figure = true};
const PwStepKind pw_step_claim = {
    .name = "claim", .explain = explain_claim, .leaves_marks = true};
const PwStepKind pw_step_leave_level = {.name = "leave-level",
                                        .explain = explain_leave_level,
                                        .leaves_marks = true};
