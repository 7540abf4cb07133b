#include "pipeline/shadows.h"

PwBox box_of_polygons(const PwGeometry *geometry) {
  PwBox box = pw_box_empty();
  for (uint32_t i = 0; i < geometry->face_count; i++) {
    const PwFace *face = &geometry->faces[i];
    for (int corner = 0; face->corner_count > 2 && corner < face->corner_count; corner++)
      box = pw_box_with(box, pw_face_position_eye(geometry, face, corner));
  }
  return box;
}

bool clip_both_sides(PwClipper *clipper) {
  PwClippingKit kit = pw_clipping_kit;
  kit.cull = PW_CULL_NONE;
  pw_clip_vertices(&kit, clipper, NULL);
  return clipper->count > 2;
}
