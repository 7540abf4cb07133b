// The cutting is done by the clipping stage, with depth left out.
#include "ui/views/projector.h"

#include "base/memory.h"
#include "clipping/clipping.h"

// Shapes are cut a little outside the area, so that the cut edge does not show.
static const float MARGIN = 1.08F;

void projector_set(Projector *projector, PwSpace space, PwMat4 matrix) {
  projector->shows[space] = true;
  projector->from[space] = matrix;
}

void projector_set_flat(Projector *projector, PwSpace space, PwVec2 origin, PwVec2 scale) {
  Area area = projector->area;
  PwVec2 centre = area_centre(area);
  projector_set(
      projector, space,
      (PwMat4){{{2 * scale.x / area.width, 0, 0, 2 * (origin.x - centre.x) / area.width},
                {0, -2 * scale.y / area.height, 0, -2 * (origin.y - centre.y) / area.height},
                {0, 0, 1, 0},
                {0, 0, 0, 1}}});
}

static PwVertex to_clip(const Projector *projector, PwSpace space, PwVec4 point) {
  PwVec4 clip = pw_transform(&projector->from[space], point);
  return (PwVertex){.position_clip = {clip.x / MARGIN, clip.y / MARGIN, 0, clip.w}};
}

static bool to_window(const Projector *projector, PwVertex vertex, PwVec2 *result) {
  PwVec3 ndc = pw_divide_by_w(vertex.position_clip);
  *result = point_moved(area_centre(projector->area), ndc.x * MARGIN * projector->area.width / 2,
                        -ndc.y * MARGIN * projector->area.height / 2);
  return vertex.position_clip.w > 0 && isfinite(result->x) && isfinite(result->y);
}

bool project_point(const Projector *projector, PwSpace space, PwVec4 point, PwVec2 *result) {
  return to_window(projector, to_clip(projector, space, point), result) &&
         area_contains(projector->area, *result);
}

bool project_segment(const Projector *projector, PwSpace space, PwVec4 from, PwVec4 to,
                     PwVec2 result[2]) {
  PwVertex start = to_clip(projector, space, from);
  PwVertex end = to_clip(projector, space, to);
  return pw_cohen_sutherland(&start, &end, NULL) && to_window(projector, start, &result[0]) &&
         to_window(projector, end, &result[1]);
}

size_t project_polygon(const Projector *projector, PwSpace space, const PwVec4 *points,
                       size_t count, PwVec2 **result) {
  PwClippingKit kit = pw_clipping_kit;
  kit.cull = PW_CULL_NONE;
  PwClipper clipper;
  require_memory(pw_clipper_create(&clipper, (int)count));
  for (clipper.count = 0; (size_t)clipper.count < count; clipper.count++)
    clipper.vertices[clipper.count] = to_clip(projector, space, points[clipper.count]);
  pw_clip_vertices(&kit, &clipper, NULL);
  *result = NEW_ARRAY(PwVec2, (size_t)clipper.count);
  size_t kept = 0;
  for (int i = 0; i < clipper.count; i++)
    kept += to_window(projector, clipper.vertices[i], &(*result)[kept]);
  pw_clipper_destroy(&clipper);
  return kept;
}

float projected_unit(const Projector *projector, PwSpace space, PwVec4 point) {
  const float(*m)[4] = projector->from[space].m;
  PwVec4 clip = pw_transform(&projector->from[space], point);
  PwVec3 across = pw_along((PwVec3){m[0][0], m[0][1], m[0][2]}, (PwVec3){m[3][0], m[3][1], m[3][2]},
                           -clip.x / clip.w);
  return pw_length(across) / fabsf(clip.w) * projector->area.width / 2;
}

// Three planes meet there: the two through the pointer, and the one of equal depth.
PwVec3 unproject(const Projector *projector, PwSpace space, PwVec2 position, PwVec3 near_to) {
  Area area = projector->area;
  PwVec2 ndc = {2 * (position.x - area.x) / area.width - 1,
                1 - 2 * (position.y - area.y) / area.height};
  PwMat4 matrix = projector->from[space];
  PwVec4 clip = pw_transform(&matrix, pw_point(near_to));
  bool perspective = matrix.m[3][0] != 0 || matrix.m[3][1] != 0 || matrix.m[3][2] != 0;
  PwMat4 planes = pw_identity();
  for (int column = 0; column < 3; column++) {
    planes.m[0][column] = matrix.m[0][column];
    planes.m[1][column] = matrix.m[1][column];
    planes.m[2][column] = matrix.m[perspective ? 3 : 2][column];
  }
  PwMat4 inverse;
  if (!pw_invert(planes, &inverse))
    return near_to;
  return pw_add(near_to, pw_transform_direction(&inverse, (PwVec3){ndc.x * clip.w - clip.x,
                                                                   ndc.y * clip.w - clip.y, 0}));
}
