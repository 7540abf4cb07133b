// Garcia's matrices. Each moves a point along one direction, in proportion to
// its distance from the plane:
//
//   P' = P + (plane·P) shift
//
// A mirror's shift is -2 N. Looking straight into glass, depths shrink by the
// ratio of the indices, so the shift is (ratio - 1) N.
#include "modelview/virtual_image.h"

#include "modelview/virtual_steps.h"

static PwMat4 shift_by_distance(PwVec4 plane, PwVec3 shift) {
  const float distance[4] = {plane.x, plane.y, plane.z, plane.w};
  PwMat4 matrix = pw_identity();
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 4; column++)
      matrix.m[row][column] += pw_component(shift, row) * distance[column];
  return matrix;
}

PwMat4 pw_mirror_image(PwVec4 plane, PwListener *listener) {
  PwMat4 matrix = shift_by_distance(plane, pw_scale(pw_xyz(plane), -2));
  PW_STEP(listener, pw_step_mirror_image, PW_VAR(plane), PW_VAR(matrix));
  return matrix;
}

PwMat4 pw_paraxial_image(PwVec4 plane, float ratio, float cosine,
                         PwListener *listener) {
  PwMat4 matrix = shift_by_distance(plane, pw_scale(pw_xyz(plane), ratio - 1));
  PW_STEP(listener, pw_step_paraxial_image, PW_VAR(plane), PW_VAR(ratio),
          PW_VAR(cosine), PW_VAR(matrix));
  return matrix;
}

// Parallel rays all bend alike, and a shear along the plane straightens them.
bool pw_parallel_image(PwVec4 plane, float ratio, PwVec3 sight, PwMat4 *matrix,
                       PwListener *listener) {
  float side = pw_dot(pw_xyz(plane), sight) > 0 ? -1 : 1;
  PwVec3 normal = pw_scale(pw_xyz(plane), side);
  float cos_in = -pw_dot(normal, sight);
  float cos_out_squared = 1 - ratio * ratio * (1 - cos_in * cos_in);
  if (cos_in < 1e-6F || cos_out_squared < 1e-6F)
    return false;
  float alpha = 1 / cos_in - ratio / sqrtf(cos_out_squared);
  PwVec3 along_plane = pw_along(sight, normal, cos_in);
  *matrix = shift_by_distance(plane, pw_scale(along_plane, -alpha * side));
  PW_STEP(listener, pw_step_parallel_image, PW_VAR(plane), PW_VAR(ratio),
          PW_VAR(cos_in), PW_VAR(alpha), PW_NAMED("matrix", *matrix));
  return true;
}

// It is tan(out) / tan(in), by Snell's law.
double pw_apparent_depth(double ratio, double cosine) {
  return ratio * cosine / sqrt(1 - ratio * ratio * (1 - cosine * cosine));
}

void pw_make_virtual(const PwMat4 *virtual_from_real, PwVertex *polygon,
                     int count, uint32_t rank, PwListener *listener) {
  enum { MOST_REPORTED = 24 };
  PwVec3 real[MOST_REPORTED];
  for (int i = 0; i < count; i++) {
    real[i % MOST_REPORTED] = polygon[i].position_eye;
    polygon[i].position_eye =
        pw_transform_point(virtual_from_real, polygon[i].position_eye);
  }
  PW_STEP(listener, pw_step_ghost, PW_VAR(rank),
          PW_LIST("real", real, pw_min_int(count, MOST_REPORTED)),
          PW_FIELDS("virtual", polygon, position_eye, count));
}
