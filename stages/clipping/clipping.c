// Runs the stage over a geometry and collects the survivors.
#include "clipping/clipping.h"

#include "clipping/steps.h"
#include "common/array.h"
#include "common/face_step.h"

const PwClippingKit pw_clipping_kit = {
    .cull = PW_CULL_BACK,
    .facing = pw_facing,
    .outcode = pw_outcode,
    .clip_line = pw_cohen_sutherland,
    .clip_to_plane = pw_sutherland_hodgman,
};

bool pw_clipper_create(PwClipper *clipper, int most_corners) {
  // A concave polygon can grow by half at each plane, and 1.5^6 < 12.
  size_t room = 12 * (size_t)most_corners;
  *clipper = (PwClipper){.vertices = PW_ARRAY(PwVertex, room),
                         .spare = PW_ARRAY(PwVertex, room)};
  if (clipper->vertices && clipper->spare)
    return true;
  pw_clipper_destroy(clipper);
  return false;
}

void pw_clipper_destroy(PwClipper *clipper) {
  free(clipper->vertices);
  free(clipper->spare);
  *clipper = (PwClipper){0};
}

PwClipFate pw_clip_face(const PwClippingKit *kit, PwClipper *clipper,
                        const PwGeometry *geometry, const PwFace *face,
                        PwListener *listener) {
  clipper->count = face->corner_count;
  for (int i = 0; i < face->corner_count; i++)
    clipper->vertices[i] = pw_face_vertex(geometry, face, i);

  PwClipFate fate = pw_clip_vertices(kit, clipper, listener);
  PW_FACE_STEP(
      listener, pw_step_clip_result, geometry, face,
      PW_NAMED("culled", (bool)(fate == PW_CLIP_CULLED)),
      PW_NAMED("cut", (bool)(fate == PW_CLIP_CUT)),
      PW_NAMED("by_bounds", (bool)(clipper->bounds != PW_BOUNDS_CROSSING)),
      PW_FIELDS("output", clipper->vertices, position_clip, clipper->count));
  return fate;
}

// The output, with the room left in its growing arrays.
typedef struct {
  PwGeometry *geometry;
  size_t corner_room, light_room, cut_room;
} Survivors;

// An uncut face keeps its vertex numbers; a cut one gets new vertices.
static bool append(Survivors *survivors, const PwGeometry *in, PwFace face,
                   const PwClipper *clipper, bool cut) {
  PwGeometry *out = survivors->geometry;
  size_t count = (size_t)clipper->count;
  size_t corners = out->corner_count + count;
  if (!PW_RESERVE(out->corners, survivors->corner_room, corners) ||
      (in->corner_light &&
       !PW_RESERVE(out->corner_light, survivors->light_room, corners)) ||
      (cut && !PW_RESERVE(out->cut_vertices, survivors->cut_room,
                          out->cut_count + count)))
    return false;

  for (size_t i = 0; i < count; i++) {
    size_t slot = out->corner_count + i;
    out->corners[slot] = cut ? out->vertex_count + out->cut_count
                             : in->corners[face.first_corner + i];
    if (cut)
      out->cut_vertices[out->cut_count++] = clipper->vertices[i];
    if (in->corner_light)
      out->corner_light[slot] = clipper->vertices[i].light;
  }
  face.first_corner = out->corner_count;
  face.corner_count = (uint16_t)count;
  face.back_facing = clipper->back_facing;
  out->faces[out->face_count++] = face;
  out->corner_count = (uint32_t)corners;
  return true;
}

bool pw_clip(const PwClippingKit *kit, const PwGeometry *in, PwGeometry *out) {
  return pw_clip_objects(kit, in, NULL, out);
}

bool pw_clip_objects(const PwClippingKit *kit, const PwGeometry *in,
                     const PwBoundedObject *objects, PwGeometry *out) {
  *out = pw_geometry_borrow(in);
  out->faces = PW_ARRAY(PwFace, in->face_count);
  out->corners = NULL;
  out->corner_light = NULL;
  out->face_count = out->corner_count = 0;
  out->owns.faces = out->owns.corner_light = true;

  PwClipper clipper;
  Survivors survivors = {.geometry = out};
  bool ok = pw_clipper_create(&clipper, pw_most_corners(in)) && out->faces;
  for (uint32_t i = 0; ok && i < in->face_count; i++) {
    while (objects && i >= objects->faces.end)
      objects++;
    clipper.bounds = objects ? objects->verdict : PW_BOUNDS_CROSSING;
    PwClipFate fate = pw_clip_face(kit, &clipper, in, &in->faces[i], NULL);
    if (clipper.count > 0)
      ok = append(&survivors, in, in->faces[i], &clipper, fate == PW_CLIP_CUT);
  }
  pw_clipper_destroy(&clipper);
  return ok;
}
