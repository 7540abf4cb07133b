// Crow's shadow volumes. Each casting face hides a tube of space. Where two
// faces meet side by side, as the light sees them, their tubes' walls cancel.
// What is left stands on the silhouette: edges where the surface turns away
// from the light, or ends. The faces cap the volume, and a far copy closes it.
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

static PwVec3 pushed(const PwVolume *volume, PwVec3 vertex) {
  return pw_along(vertex, pw_towards(volume->light, vertex), -volume->big);
}

int pw_silhouette(const PwVolume *volume, size_t edge, PwListener *listener) {
  const PwGeometry *geometry = volume->caster->geometry;
  const PwHalfEdge *walks = &volume->caster->edges[edge];
  int count = (int)(pw_next_edge(volume->caster, edge) - edge);

  int sides = 0;
  for (int i = 0; i < count; i++)
    sides += pw_casting_side(volume, walks[i].face) *
             (walks[i].from == walks[0].from ? 1 : -1);
  PW_STEP(listener, pw_step_silhouette, PW_NAMED("light", volume->light),
          PW_NAMED("from", geometry->position_eye[walks[0].from]),
          PW_NAMED("to", geometry->position_eye[walks[0].to]),
          PW_NAMED("faces", count), PW_VAR(sides),
          PW_NAMED("first_centre",
                   pw_face_centre(geometry, &geometry->faces[walks[0].face])),
          PW_NAMED("last_centre",
                   pw_face_centre(geometry,
                                  &geometry->faces[walks[count - 1].face])),
          PW_LIST("found", volume->found, volume->found_count));
  return sides;
}

void pw_extrude_edge(const PwVolume *volume, size_t edge, int sides,
                     PwVec3 quad[4], PwListener *listener) {
  const PwVec3 *positions = volume->caster->geometry->position_eye;
  PwHalfEdge walk = volume->caster->edges[edge];
  quad[0] = positions[sides > 0 ? walk.to : walk.from];
  quad[1] = positions[sides > 0 ? walk.from : walk.to];
  quad[2] = pushed(volume, quad[1]);
  quad[3] = pushed(volume, quad[0]);
  PW_STEP(listener, pw_step_extrude, PW_NAMED("light", volume->light),
          PW_NAMED("big", volume->big), PW_LIST("quad", quad, 4));
}

void pw_cap_volume(const PwVolume *volume, uint32_t face, PwVec3 *near,
                   PwVec3 *far, PwListener *listener) {
  const PwGeometry *geometry = volume->caster->geometry;
  int last = geometry->faces[face].corner_count - 1;
  bool front = pw_casting_side(volume, face) > 0;
  for (int i = 0; i <= last; i++) {
    near[i] = pw_face_position_eye(geometry, &geometry->faces[face],
                                   front ? i : last - i);
    far[last - i] = pushed(volume, near[i]);
  }
  PW_STEP(listener, pw_step_cap, PW_NAMED("light", volume->light),
          PW_NAMED("big", volume->big), PW_VAR(front),
          PW_LIST("near", near, last + 1), PW_LIST("far", far, last + 1));
}
