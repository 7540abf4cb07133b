// A wireframe draws each polygon's edges as lines, and nothing between them.
#include "rasterization/fragment.h"
#include "rasterization/steps.h"

// Clipping adds edges along the sides of the view, which the model never had.
static bool made_by_clipping(PwVec4 a, PwVec4 b) {
  for (int axis = 0; axis < 3; axis++) {
    float p = pw_component(pw_xyz(a), axis);
    float q = pw_component(pw_xyz(b), axis);
    if ((p == a.w && q == b.w) || (p == -a.w && q == -b.w))
      return true;
  }
  return false;
}

void pw_outline_face(PwRasterizer *rasterizer, const PwGeometry *geometry,
                     uint32_t face, PwRect scissor, PwFragmentSink *sink,
                     PwListener *listener) {
  const PwFace *own = &geometry->faces[face];
  int count = own->corner_count;
  if (count < 3) {
    pw_rasterize_face(rasterizer, geometry, face, scissor, sink, listener);
    return;
  }
  PwFragmentMaker maker =
      pw_fragment_maker(rasterizer->kit, sink, own->primitive, face);
  bool ahead_of_eye = pw_place_corners(rasterizer, geometry, own, listener);
  for (int from = 0; ahead_of_eye && from < count; from++) {
    int to = (from + 1) % count;
    bool drawn = !made_by_clipping(pw_face_position_clip(geometry, own, from),
                                   pw_face_position_clip(geometry, own, to));
    PW_STEP(listener, pw_step_wire,
            PW_LIST("outline", rasterizer->outline, count), PW_VAR(from),
            PW_VAR(to), PW_VAR(drawn));
    if (drawn)
      pw_draw_edge(&maker, rasterizer->vertices, from, to, scissor, listener);
  }
}
