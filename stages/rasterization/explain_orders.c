// Words and marks for Newell's sort and the BSP tree.
#include "rasterization/explain.h"
#include "rasterization/visibility_steps.h"

static const char LIST_TITLE[] = "The list, with its head at the top";

static void explain_newell_test(const PwStep *step, PwExplanation *out) {
  static const char *const tests[PW_NO_TEST_PASSES] = {
      "P is wholly beyond Q in depth",
      "they are apart in x",
      "they are apart in y",
      "no part of P is before Q's plane",
      "no part of Q is behind P's plane",
      "their outlines do not overlap"};
  PwNewellTest test = (PwNewellTest)pw_get_int(step, "test");
  if (test == PW_NO_TEST_PASSES) {
    pw_title(out, "{p} may hide part of {q}");
    pw_say(out, "Every test fails, so P = {p} cannot be painted before Q = {q} "
                "as they are.");
  } else {
    pw_title(out, "{p} can go before {q}");
    pw_say(out, "P = {p} hides no part of Q = {q}, because %s.", tests[test]);
  }
  for (PwNewellTest i = 0; i <= test && i < PW_NO_TEST_PASSES; i++)
    pw_formula(out, "%s", tests[i])->role = pw_verdict(i == test);
  out->begins_section = true;
  pw_mark_polygon(out, "q", PW_ROLE_FIRST, PW_LIFE_STEP, "Q = ");
  pw_mark_polygon(out, "p", PW_ROLE_SECOND, PW_LIFE_STEP, "P = ");
  pw_mark_depth_ranges(out, LIST_TITLE, "p", "q");
  if (test >= PW_P_BEHIND_Q)
    pw_mark_section(out, test == PW_Q_BEFORE_P ? "Q" : "P",
                    test == PW_Q_BEFORE_P ? "P's plane" : "Q's plane",
                    "eye's side");
}

static void explain_newell_move(const PwStep *step, PwExplanation *out) {
  (void)step;
  pw_title(out, "Move {q} to the head");
  pw_say(out, "The other way round, {q} hides nothing of {p}, so it is tried "
              "first. It is marked: if it has to move again before anything is "
              "settled, the polygons overlap in a ring.");
  pw_formula(out, "P = {q}, in place of {p}");
  out->begins_section = true;
  pw_mark_polygon(out, "p", PW_ROLE_FIRST, PW_LIFE_STEP, "");
  pw_mark_polygon(out, "q", PW_ROLE_SECOND, PW_LIFE_STEP, "P = ");
  pw_mark_depth_ranges(out, LIST_TITLE, "q", "p");
}

static void mark_pieces(PwExplanation *out) {
  pw_mark_polygon(out, "front", PW_ROLE_SECOND, PW_LIFE_STEP, "");
  pw_mark_polygon(out, "back", PW_ROLE_FIRST, PW_LIFE_STEP, "");
}

static void explain_newell_split(const PwStep *step, PwExplanation *out) {
  bool by_plane = pw_get_flag(step, "by_plane");
  pw_title(out, "Cut {polygon} in two");
  pw_say(out,
         "No order suits it and {other} whole, so it is cut %s. Both pieces go "
         "back in the list by their depths.",
         by_plane ? "where it passes through the plane of {other}"
                  : "along the line of one of {other}'s edges");
  pw_formula(out, "{front} is %s",
             by_plane ? "in front of the plane" : "outside the edge")
      ->role = PW_ROLE_SECOND;
  pw_formula(out, "{back} is %s", by_plane ? "behind it" : "inside it")->role =
      PW_ROLE_FIRST;
  out->begins_section = true;
  pw_mark_polygon(out, "other", PW_ROLE_INPUT, PW_LIFE_STEP, "");
  mark_pieces(out);
  pw_mark_depth_ranges(out, LIST_TITLE, "front", "back");
  pw_mark_section(out, pw_get(step, "polygon")->as.text, "the cut", "in front");
}

static void explain_newell_settle(const PwStep *step, PwExplanation *out) {
  (void)step;
  out->statements = "list->count--|list->settled++";
  pw_title(out, "Polygon {p} is settled");
  pw_say(out, "It hides nothing that is still in the list, so it leaves and "
              "will be number {settled} to be painted.");
  pw_formula(out, "settled so far: {settled}");
  out->begins_section = true;
  pw_mark_polygon(out, "p", PW_ROLE_ACCEPTED, PW_LIFE_STEP, "");
  pw_mark_depth_ranges(out, LIST_TITLE, "p", NULL);
}

// The tree pane lights the newest mark, so the step's own node is marked again.
static void mark_tree(const PwStep *step, PwExplanation *out, PwLife life,
                      const char *title) {
  const PwValue *list = pw_get(step, "list");
  PwPen pen = pw_pen(out, PW_SPACE_TREE, life);
  pw_mark(pen, PW_MARK_TITLE, PW_ROLE_GUIDE, title);
  for (int i = 0; i < 2 * list->rows; i++) {
    PwVec4 row = pw_row_point(list, i % list->rows);
    int id = (int)row.x;
    bool own = id == pw_get_int(step, "node");
    if (i >= list->rows && !own)
      continue;
    const char *side = row.z > 0 ? "in front" : "behind";
    const char *turn = "";
    if (pw_step_find(step, "far_child") && id == pw_get_int(step, "far_child"))
      turn = ": first";
    if (pw_step_find(step, "near_child") &&
        id == pw_get_int(step, "near_child"))
      turn = ": last";
    PwRole role = row.z > 0 ? PW_ROLE_SECOND : PW_ROLE_FIRST;
    PwMark *node =
        pw_mark(pen, PW_MARK_NODE, row.y < 0 ? PW_ROLE_INPUT : role,
                pw_text("%s|%s%s",
                        pw_name_in(pw_get(step, "names"), i % list->rows).text,
                        row.y < 0 ? "root" : side, turn)
                    .text);
    node->id = id + 1;
    node->parent = (int)row.y + 1;
  }
}

static void explain_bsp_splitter(const PwStep *step, PwExplanation *out) {
  int others = pw_get_int(step, "count") - 1;
  if (others == 0) {
    pw_title(out, "Polygon {splitter} is a leaf");
    pw_say(out, "It is alone in this part of space, so there is nothing more "
                "to divide.");
  } else {
    pw_title(out, "Divide by the plane of {splitter}");
    pw_say(out,
           "Of the few tried, its plane cuts the fewest. It becomes a node, "
           "and the other %d here go%s in front of it or behind.",
           others, others == 1 ? "es" : "");
  }
  pw_formula(out, "node {node} is given {count} polygon%s",
             pw_plural(others + 1));
  pw_mark_polygon(out, "splitter", PW_ROLE_CURRENT, PW_LIFE_PIECE, "");
  mark_tree(step, out, PW_LIFE_PIECE, "The tree so far");
}

static void explain_bsp_side(const PwStep *step, PwExplanation *out) {
  static const char *const places[] = {"in the plane of", "in front of",
                                       "behind", "on both sides of"};
  static const char *const outcomes[] = {
      "It stays in this node.", "It goes down the front branch.",
      "It goes down the back branch.",
      "It is cut: {front} goes down the front branch and {back} the back."};
  static const char *const statements[] = {
      "PwSide side =", "front->polygons[front->count++] = polygon",
      "back->polygons[back->count++] = polygon", "pw_split_polygon("};
  PwSide side = (PwSide)pw_get_int(step, "side");
  const PwValue *section = pw_get(step, "section");
  out->statements = statements[side];
  pw_title(out, "{polygon} is %s {splitter}", places[side]);
  pw_say(out, "%s", outcomes[side]);
  for (int i = 0; i < section->rows && i < 6; i++)
    pw_formula(out, "corner %d is %s from the plane", i + 1,
               pw_number_text(pw_value_entry(section, i, 1)).text);
  if (side == PW_ACROSS)
    mark_pieces(out);
  else
    pw_mark_polygon(out, "polygon",
                    side == PW_BEHIND ? PW_ROLE_FIRST : PW_ROLE_SECOND,
                    PW_LIFE_STEP, "");
  pw_mark_section(
      out, pw_get(step, "polygon")->as.text,
      pw_text("the plane of %s", pw_get(step, "splitter")->as.text).text,
      "in front");
}

static void explain_bsp_visit(const PwStep *step, PwExplanation *out) {
  out->statements = "bool eye_in_front =...";
  bool in_front = pw_get_flag(step, "eye_in_front");
  bool leaf = pw_get_int(step, "far_child") == PW_NO_NODE &&
              pw_get_int(step, "near_child") == PW_NO_NODE;
  pw_title(out, "The eye is %s {splitter}",
           in_front ? "in front of" : "behind");
  if (leaf)
    pw_say(out,
           "This node has no branches, so its polygon is next in the order.");
  else
    pw_say(out,
           "So all that is %s its plane is painted first, then {splitter} "
           "itself, and then all that is %s it.",
           in_front ? "behind" : "in front of",
           in_front ? "in front of" : "behind");
  pw_formula(out, "order: %s, {splitter}, %s", in_front ? "back" : "front",
             in_front ? "front" : "back");
  pw_mark_polygon(out, "splitter", PW_ROLE_CURRENT, PW_LIFE_STEP, "");
  mark_tree(step, out, PW_LIFE_STEP, "Walking the tree");
}

const PwStepKind pw_step_newell_test = {.name = "newell-test",
                                        .explain = explain_newell_test,
                                        .has_figure = true,
                                        .success = "in_order"};
const PwStepKind pw_step_newell_move = {
    .name = "newell-move", .explain = explain_newell_move, .has_figure = true};
const PwStepKind pw_step_newell_split = {.name = "newell-split",
                                         .explain = explain_newell_split,
                                         .has_figure = true};
const PwStepKind pw_step_newell_settle = {.name = "newell-settle",
                                          .explain = explain_newell_settle,
                                          .has_figure = true};
const PwStepKind pw_step_bsp_splitter = {.name = "bsp-splitter",
                                         .explain = explain_bsp_splitter,
                                         .leaves_marks = true,
                                         .has_figure = true};
const PwStepKind pw_step_bsp_side = {
    .name = "bsp-side", .explain = explain_bsp_side, .has_figure = true};
const PwStepKind pw_step_bsp_visit = {
    .name = "bsp-visit", .explain = explain_bsp_visit, .has_figure = true};
