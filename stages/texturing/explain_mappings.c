// Words and marks for the other ways of finding uv.
#include "texturing/explain.h"
#include "texturing/mapping.h"
#include "texturing/steps.h"

static PwVec2 blend_uvs(const PwStep *step, const char *weights) {
  const PwValue *uvs = pw_get(step, "uvs");
  PwVec3 uv =
      pw_blend(pw_xyz(pw_row_point(uvs, 0)), pw_xyz(pw_row_point(uvs, 1)),
               pw_xyz(pw_row_point(uvs, 2)), pw_get_vec3(step, weights));
  return (PwVec2){uv.x, uv.y};
}

static PwText uv_text(PwVec2 uv) {
  return pw_text("(%s, %s)", pw_number_text(uv.x).text,
                 pw_number_text(uv.y).text);
}

static void explain_affine(const PwStep *step, PwExplanation *out) {
  PwVec2 correct = blend_uvs(step, "weights");
  PwVec2 affine = blend_uvs(step, "screen_weights");
  float slip = hypotf(affine.x - correct.x, affine.y - correct.y);
  pw_title(out, "Ignore depth at {pixel}");
  if (slip < 1e-4F)
    pw_say(out, "Affine texturing uses the weights on the screen. Here they "
                "are the same as on the surface, so it does no harm.");
  else
    pw_say(out,
           "Affine texturing uses the weights on the screen, not those on the "
           "surface. The corners' depths w differ, so it misses the right "
           "place by %s in uv.",
           pw_number_text(slip).text);
  pw_formula(out, "surface {weights}");
  pw_formula(out, "× w     {w}");
  pw_formula(out, "screen  {screen_weights}");
  pw_formula(out, "correct uv = %s", uv_text(correct).text)->role =
      PW_ROLE_ACCEPTED;
  pw_formula(out, "affine uv  = %s", uv_text(affine).text)->role =
      PW_ROLE_CURRENT;

  PwPen pen = pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_INPUT, pw_get(step, "uvs"));
  pw_mark_corners(pen, PW_ROLE_INPUT, pw_get(step, "uvs"));
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, pw_point2(correct),
                  pw_point2(affine), NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_ACCEPTED, pw_point2(correct),
             "correct");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_point2(affine), "affine");
  pen.space = PW_SPACE_CLIP;
  pw_mark_outline(pen, PW_ROLE_INPUT, pw_get(step, "positions_clip"));
  pw_mark_corners(pen, PW_ROLE_INPUT, pw_get(step, "positions_clip"));
}

// A proxy is drawn this far out, so that the ray to it shows. That does not
// change uv.
static const float REACH = 1.9F;

static PwPen begin_proxy(PwExplanation *out, const char *title) {
  return pw_begin_figure(out, PW_SPACE_DIAGRAM, 0, pw_xy(-2.45F, -2.3F),
                         pw_xy(2.45F, 2.3F), title);
}

static void mark_object_box(PwPen pen) {
  pw_sketch_box(pen, PW_ROLE_GUIDE, (PwBox){pw_grey(-1), pw_grey(1)});
}

static void mark_ray(PwExplanation *out, PwPen pen, PwVec3 on_proxy) {
  PwVec3 point = pw_get_vec3(out->step, "point");
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_CURRENT, point, on_proxy, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, pw_sketch(point), "point");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_sketch(on_proxy),
             pw_text("uv %s", uv_text(pw_get_vec2(out->step, "uv")).text).text);
}

static PwVec3 on_side(const PwCubeSide *side, float u, float v) {
  return pw_blend(side->right, side->up, side->out,
                  (PwVec3){2 * u - 1, 2 * v - 1, REACH});
}

static void mark_side(PwPen pen, PwRole role, const PwCubeSide *side) {
  pw_mark(pen, PW_MARK_POLYGON, role, NULL);
  for (int i = 0; i < 4; i++)
    pw_mark_through(pen, pw_sketch(on_side(side, i == 1 || i == 2, i >= 2)));
}

static PwText coordinate_text(PwVec3 direction) {
  int side = pw_side_towards(direction);
  return pw_text("%s %c", side % 2 ? "−" : "+", "xyz"[side / 2]);
}

static void show_projection(const PwStep *step, PwExplanation *out, PwPen pen) {
  const PwCubeSide *side = &pw_box_sides[pw_get_int(step, "side")];
  PwVec2 uv = pw_get_vec2(step, "uv");
  pw_formula(out, "point = {point}");
  pw_formula(out, "u = (1 %s) / 2 = {uv.0}", coordinate_text(side->right).text)
      ->role = PW_ROLE_FIRST;
  pw_formula(out, "v = (1 %s) / 2 = {uv.1}", coordinate_text(side->up).text)
      ->role = PW_ROLE_SECOND;
  mark_side(pen, PW_ROLE_THIRD, side);
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_FIRST, on_side(side, 0, 0),
                 on_side(side, uv.x, 0), "u");
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_SECOND, on_side(side, uv.x, 0),
                 on_side(side, uv.x, uv.y), NULL);
  mark_ray(out, pen, on_side(side, uv.x, uv.y));
}

static void explain_planar(const PwStep *step, PwExplanation *out) {
  char axis = "xyz"[pw_get_int(step, "side") / 2];
  pw_title(out, "Project on to a plane");
  pw_say(out,
         "The texture is on a plane in front of the object. A ray along %c "
         "joins the point to it, so the point's own %c makes no difference.",
         axis, axis);
  PwPen pen = begin_proxy(out, "The plane, and the object's box");
  mark_object_box(pen);
  show_projection(step, out, pen);
}

static void explain_box(const PwStep *step, PwExplanation *out) {
  out->statements = "int side =...";
  const char *name = pw_box_sides[pw_get_int(step, "side")].name;
  pw_title(out, "Project on to the box's %s side", name);
  pw_say(out,
         "The texture is on all six sides of a box. The normal points most "
         "along %s, so the ray goes straight to that side.",
         name);
  pw_formula(out, "N = {normal}")->role = PW_ROLE_OUTPUT;
  PwPen pen = begin_proxy(out, "The box, with its sides pulled apart");
  for (int side = 0; side < PW_CUBE_FACES; side++)
    mark_side(pen, PW_ROLE_GUIDE, &pw_box_sides[side]);
  PwVec3 point = pw_get_vec3(step, "point");
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_OUTPUT, point,
                 pw_along(point, pw_get_vec3(step, "normal"), 0.8F), "N");
  show_projection(step, out, pen);
}

typedef PwVec3 RoundProxy(float u, float v);

static PwVec3 on_cylinder(float u, float v) {
  float angle = (float)(2 * PW_PI) * (u - 0.5F);
  return (PwVec3){REACH * sinf(angle), 2 * v - 1, REACH * cosf(angle)};
}

static PwVec3 on_sphere(float u, float v) {
  float latitude = (float)PW_PI * (v - 0.5F);
  PwVec3 level = pw_scale(on_cylinder(u, 0.5F), cosf(latitude));
  return (PwVec3){level.x, REACH * sinf(latitude), level.z};
}

static void mark_path(PwPen pen, PwRole role, RoundProxy *proxy, PwVec2 from,
                      PwVec2 to, const char *label) {
  enum { POINTS = 32 };
  pw_mark(pen, PW_MARK_CURVE, role, label);
  for (int i = 0; i <= POINTS; i++) {
    PwVec2 uv = pw_mix2(from, to, (double)i / POINTS);
    pw_mark_through(pen, pw_sketch(proxy(uv.x, uv.y)));
  }
}

// `base` is the v of the circle on which u is measured off.
static void show_round_proxy(const PwStep *step, PwExplanation *out, PwPen pen,
                             RoundProxy *proxy, float base) {
  PwVec2 uv = pw_get_vec2(step, "uv");
  for (int i = 0; i < 8; i++)
    mark_path(pen, PW_ROLE_GUIDE, proxy, (PwVec2){(float)i / 8, 0},
              (PwVec2){(float)i / 8, 1}, NULL);
  for (int i = 0; i <= 2; i++)
    mark_path(pen, PW_ROLE_GUIDE, proxy, (PwVec2){0, (float)i / 2},
              (PwVec2){1, (float)i / 2}, NULL);
  mark_path(pen, PW_ROLE_THIRD, proxy, (PwVec2){0, 0}, (PwVec2){0, 1}, "seam");
  mark_path(pen, PW_ROLE_FIRST, proxy, (PwVec2){0, base}, (PwVec2){uv.x, base},
            "u");
  mark_path(pen, PW_ROLE_SECOND, proxy, (PwVec2){uv.x, 0}, uv, "v");
  pw_sketch_line(pen, PW_MARK_ARROW, PW_ROLE_GUIDE, (PwVec3){0, -2, 0},
                 (PwVec3){0, 2.15F, 0},
                 pw_text("%c", "xyz"[pw_get_int(step, "axis")]).text);
  mark_ray(out, pen, proxy(uv.x, uv.y));
}

// The step's point has been turned so that the axis is its second coordinate.
static void turned_point_formula(const PwStep *step, PwExplanation *out) {
  const char *names = &"zxyzx"[pw_get_int(step, "axis")];
  pw_formula(out, "(%c, %c, %c) = {point}", names[0], names[1], names[2]);
}

// The angle with the sign that joins it to a sum.
static PwText angle_term(const PwStep *step, const char *name) {
  float radians = pw_get_number(step, name);
  return pw_text("%c %s", "+-"[radians < 0],
                 pw_degrees_text(fabsf(radians)).text);
}

static void explain_cylindrical(const PwStep *step, PwExplanation *out) {
  out->statements = "float angle =...";
  PwText angle = pw_degrees_text(pw_get_number(step, "angle"));
  pw_title(out, "Project on to a cylinder");
  pw_say(out,
         "The texture is rolled round the object. A ray straight out from the "
         "axis, through the point, meets it %s round from the front.",
         angle.text);
  turned_point_formula(step, out);
  pw_formula(out, "u = ½ %s / 360° = {uv.0}", angle_term(step, "angle").text)
      ->role = PW_ROLE_FIRST;
  pw_formula(out, "v = (1 + %c) / 2 = {uv.1}", "xyz"[pw_get_int(step, "axis")])
      ->role = PW_ROLE_SECOND;
  PwPen pen = begin_proxy(out, "The cylinder round the object");
  PwVec3 point = pw_get_vec3(step, "point");
  pw_sketch_line(pen, PW_MARK_CURVE, PW_ROLE_INPUT, (PwVec3){0, point.y, 0},
                 point, NULL);
  show_round_proxy(step, out, pen, on_cylinder, 0);
}

static void explain_spherical(const PwStep *step, PwExplanation *out) {
  out->statements = "float longitude =...";
  PwText longitude = pw_degrees_text(pw_get_number(step, "longitude"));
  PwText latitude = pw_degrees_text(pw_get_number(step, "latitude"));
  pw_title(out, "Project on to a sphere");
  pw_say(out,
         "The texture covers a globe round the object. A ray from the centre, "
         "through the point, meets it at longitude %s and latitude %s.",
         longitude.text, latitude.text);
  turned_point_formula(step, out);
  pw_formula(out, "u = ½ %s / 360° = {uv.0}",
             angle_term(step, "longitude").text)
      ->role = PW_ROLE_FIRST;
  pw_formula(out, "v = ½ %s / 180° = {uv.1}", angle_term(step, "latitude").text)
      ->role = PW_ROLE_SECOND;
  PwPen pen = begin_proxy(out, "The sphere round the object");
  pw_mark_circle(pen, PW_ROLE_GUIDE, (PwVec2){0, 0}, REACH);
  pw_sketch_line(pen, PW_MARK_CURVE, PW_ROLE_INPUT, pw_grey(0),
                 pw_get_vec3(step, "point"), NULL);
  show_round_proxy(step, out, pen, on_sphere, 0.5F);
}

static void explain_mapped_uv(const PwStep *step, PwExplanation *out) {
  PwVec2 repeat = pw_get_vec2(step, "repeat");
  pw_title(out, "Find uv at {pixel}");
  pw_say(out, "Laid flat, the shape round the object is this rectangle of the "
              "texture, and the ray met it at {uv}.");
  pw_formula(out, "  {on_proxy} on the shape");
  pw_formula(out, "× {repeat} repeats");
  pw_formula(out, "= {uv}")->role = PW_ROLE_CURRENT;
  const PwVec2 corners[4] = {{0, 0}, {repeat.x, 0}, repeat, {0, repeat.y}};
  PwValue outline = PW_LIST("", corners, 4);
  pw_mark_outline(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_STEP), PW_ROLE_THIRD,
                  &outline);
  pw_mark_at(pw_pen(out, PW_SPACE_TEXTURE, PW_LIFE_PIECE), PW_MARK_POINT,
             PW_ROLE_CURRENT, pw_get_point(step, "uv"), NULL);
}

const PwStepKind pw_step_affine = {.name = "affine", .explain = explain_affine};
const PwStepKind pw_step_planar_mapping = {
    .name = "planar-mapping", .explain = explain_planar, .has_figure = true};
const PwStepKind pw_step_box_mapping = {
    .name = "box-mapping", .explain = explain_box, .has_figure = true};
const PwStepKind pw_step_cylindrical_mapping = {.name = "cylindrical-mapping",
                                                .explain = explain_cylindrical,
                                                .has_figure = true};
const PwStepKind pw_step_spherical_mapping = {.name = "spherical-mapping",
                                              .explain = explain_spherical,
                                              .has_figure = true};
const PwStepKind pw_step_mapped_uv = {
    .name = "mapped-uv", .explain = explain_mapped_uv, .leaves_marks = true};
