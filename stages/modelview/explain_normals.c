// Words and marks for working out a vertex's normal from its faces.
#include "modelview/explain.h"
#include "modelview/steps.h"

static const struct {
  const char *manner, *reason, *weight;
} weightings[] = {
    [PW_WEIGHT_AREA] = {"by area",
                        "Its normal is as long as twice its area, so large "
                        "faces count for more.",
                        "2 × area"},
    [PW_WEIGHT_EQUAL] = {"all alike",
                         "Its normal has unit length, so a side that is cut "
                         "into more faces counts for more.",
                         "the same for all"},
    [PW_WEIGHT_AREA_PER_EDGE] = {"by area over number of edges",
                                 "Its area is shared out among its corners, so "
                                 "this one gets only a part.",
                                 "2 × area / edges"},
    [PW_WEIGHT_EDGE_CROSS] = {"by the edges that leave the vertex",
                              "It adds the cross product of its two edges "
                              "here, so long edges count for more.",
                              "|edge × edge|"},
    [PW_WEIGHT_ANGLE] = {"by angle",
                         "It counts by its angle at the vertex, so cutting it "
                         "in two would change nothing.",
                         "angle in radians"},
};

PwValue pw_outline_value(PwOutline *room, const PwMesh *mesh, uint32_t face) {
  int corners = pw_mesh_corner_count(mesh, face);
  int count = pw_min_int(corners, PW_OUTLINE_SIZE);
  for (int i = 0; i < count; i++)
    room->points[i] =
        mesh->positions[pw_mesh_face(mesh, face)[i * corners / count]];
  return PW_LIST("outline", room->points, count);
}

// The shares go head to tail, scaled so that they stay near the face.
static void mark_chain(const PwStep *step, PwExplanation *out) {
  const PwValue *outline = pw_get(step, "outline");
  const PwValue *shares = pw_get(step, "shares");
  PwVec3 start = pw_get_vec3(step, "position_object");
  float reach = 0;
  float whole = 0;
  for (int i = 0; i < outline->rows; i++)
    reach = pw_max(reach,
                   pw_length(pw_sub(pw_xyz(pw_row_point(outline, i)), start)));
  for (int i = 0; i < shares->rows; i++)
    whole += pw_length(pw_xyz(pw_row_point(shares, i)));
  float share_done = (float)shares->rows / pw_get_number(step, "count");
  float scale = whole > 0 ? 0.7F * reach * share_done / whole : 0;

  PwPen pen = pw_pen(out, PW_SPACE_OBJECT, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_THIRD, outline);
  PwVec3 head = start;
  for (int i = 0; i < shares->rows; i++) {
    PwVec3 tail = head;
    bool newest = i + 1 == shares->rows;
    head = pw_along(tail, pw_xyz(pw_row_point(shares, i)), scale);
    pw_mark_between(pen, PW_MARK_ARROW, newest ? PW_ROLE_THIRD : PW_ROLE_INPUT,
                    pw_point(tail), pw_point(head),
                    newest ? "this face" : NULL);
  }
  if (shares->rows > 1)
    pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, pw_point(start),
                    pw_point(head), "sum");
}

static void explain_add_face(const PwStep *step, PwExplanation *out) {
  const PwValue *shares = pw_get(step, "shares");
  int weighting = pw_get_int(step, "weighting");
  PwVec3 share = pw_xyz(pw_row_point(shares, shares->rows - 1));
  out->statements = "shares[i] = pw_weighted_normal(...";
  pw_title(out, "Add face {shares} of {count} at {corner}");
  pw_say(out, "This face has a say in the vertex's normal. %s",
         weightings[weighting].reason);
  pw_formula(out, "weight = %s = %s", weightings[weighting].weight,
             pw_number_text(pw_length(share)).text);
  pw_formula(out, "this face = %s", pw_vec3_text(share).text)->role =
      PW_ROLE_THIRD;
  pw_formula(out, "sum so far = {sum}")->role = PW_ROLE_CURRENT;
  mark_chain(step, out);
}

static void explain_vertex_normal(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 normal =";
  const PwValue *faces = pw_get(step, "face_normals");
  PwPen pen = pw_pen(out, PW_SPACE_OBJECT, PW_LIFE_STEP);
  PwVec4 position = pw_get_point(step, "position_object");
  pw_title(out, "Work out the normal at {corner}");
  if (faces->rows > 1) {
    pw_say(out,
           "The mesh came without normals, so this one is the mean of the "
           "{face_normals} faces that meet smoothly here, %s.",
           weightings[pw_get_int(step, "weighting")].manner);
    for (int i = 0; i < faces->rows; i++) {
      PwVec4 normal = pw_row_point(faces, i);
      pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_INPUT, position, normal,
                      NULL);
      if (i < 6)
        pw_formula(out, "%c %s", i ? '+' : ' ',
                   pw_vec3_text(pw_xyz(normal)).text)
            ->role = PW_ROLE_INPUT;
    }
    pw_formula(out, faces->rows > 6 ? "+ … = {sum}" : "= {sum}");
  } else {
    pw_say(out,
           "The mesh came without normals and is not smoothed here, so the "
           "vertex takes the normal of its own face.");
  }
  pw_formula(out, "normal = {normal}")->role = PW_ROLE_CURRENT;
  pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_CURRENT, position,
                  pw_get_point(step, "normal"), "normal");
}

const PwStepKind pw_step_add_face = {
    .name = "add-face", .explain = explain_add_face, .is_detail = true};
const PwStepKind pw_step_vertex_normal = {.name = "vertex-normal",
                                          .explain = explain_vertex_normal,
                                          .is_detail = true};
