// Planar shadows: every polygon is flattened onto each receiver's plane, for each light.
#include "pipeline/shadow_tiles.h"

typedef struct {
  PwFaceRange faces;
  PwVec3 point, normal;
  float thickness; // what is no higher than this lies in the plane, and casts nothing
} Receiver;

// A piece's part is a receiver, and its item a face to flatten, or NO_FACE for the matrix.
typedef struct {
  Shadows shadows;
  Receiver receivers[PW_MOST_RECEIVERS];
  int receiver_count;
  LIST_OF(ShadowTiles) tiles; // by light
} PlanarShadows;

static void add_receiver(PlanarShadows *planar, const PwGeometry *eye, PwFaceRange faces) {
  Receiver receiver = {.faces = faces};
  for (uint32_t i = faces.first; i < faces.end; i++) {
    PwVec3 normal = pw_face_area_normal(eye, &eye->faces[i]);
    if (pw_length(normal) > pw_length(receiver.normal))
      receiver = (Receiver){faces, pw_face_centre(eye, &eye->faces[i]), normal, 0};
  }
  for (uint32_t i = faces.first; i < faces.end; i++)
    for (int corner = 0; corner < eye->faces[i].corner_count; corner++) {
      PwVec3 position = pw_face_position_eye(eye, &eye->faces[i], corner);
      float height = pw_dot(pw_sub(position, receiver.point), pw_normalize(receiver.normal));
      receiver.thickness = pw_max(fabsf(height) + 2e-6F * pw_length(position), receiver.thickness);
    }
  if (!pw_is_zero(receiver.normal) && planar->receiver_count < PW_MOST_RECEIVERS)
    planar->receivers[planar->receiver_count++] = receiver;
}

static void find_receivers(const Frame *frame, PlanarShadows *planar) {
  for (int node = 0; node < frame->scene->node_count; node++) {
    PwFaceRange faces = faces_of_node(frame, node);
    uint32_t count = pw_receivers_of_node(frame->scene, node);
    for (uint32_t i = faces.first; i < faces.first + count; i++)
      add_receiver(planar, &frame->eye, count == 1 ? faces : (PwFaceRange){i, i + 1});
  }
}

// Room to flatten one face.
typedef struct {
  PwClipper clipper;
  PwVec3 *caster;
  PwVec4 *shadow;
} Room;

static Room room_create(int corners) {
  size_t most = 2 * (size_t)corners;
  Room room = {.caster = NEW_ARRAY(PwVec3, most), .shadow = NEW_ARRAY(PwVec4, most)};
  require_memory(pw_clipper_create(&room.clipper, (int)most));
  return room;
}

static void room_destroy(Room *room) {
  pw_clipper_destroy(&room->clipper);
  free(room->caster);
  free(room->shadow);
}

// What is under the plane casts nothing on it. With heights for z, it is the clipper's near plane.
static int keep_part_above(const PwGeometry *eye, const PwFace *face, PwVec4 plane, float thickness,
                           Room *room) {
  for (int i = 0; i < face->corner_count; i++) {
    PwVec3 position = pw_face_position_eye(eye, face, i);
    float height = pw_dot(pw_xyz(plane), position) + plane.w - thickness;
    room->clipper.vertices[i] = (PwVertex){.position_clip.z = height, .position_eye = position};
  }
  int count = pw_clipping_kit.clip_to_plane(room->clipper.vertices, face->corner_count,
                                            PW_PLANE_NEAR, room->clipper.spare, NULL);
  for (int i = 0; i < count; i++)
    room->caster[i] = room->clipper.spare[i].position_eye;
  return count;
}

// Leaves the face's shadow in the clipper. False if it has none.
static bool flatten_face(const Frame *frame, const PwFace *face, const Receiver *receiver,
                         const PwShadowPlane *plane, Room *room, PwListener *listener) {
  int count = keep_part_above(&frame->eye, face, plane->plane, receiver->thickness, room);
  if (count < 3)
    return false;
  pw_flatten(plane, room->caster, count, room->shadow, listener);
  for (int i = 0; i < count; i++)
    room->clipper.vertices[i] =
        (PwVertex){.position_clip = pw_transform(&frame->clip_from_eye, room->shadow[i])};
  room->clipper.count = count;
  return true;
}

static PwShadowPlane plane_of(const Frame *frame, const Receiver *receiver, int light,
                              PwListener *listener) {
  return pw_shadow_plane(receiver->point, receiver->normal,
                         pw_light_place(&frame->rig.lights_eye[light]), listener);
}

static void flatten_scene(const Frame *frame, PlanarShadows *planar, int light, int part,
                          Room *room) {
  const Receiver *receiver = &planar->receivers[part];
  PwShadowPlane plane = plane_of(frame, receiver, light, NULL);
  if (!(plane.light_height > 0))
    return;
  LIST_ADD(planar->shadows.pieces, (ShadowPiece){light, part, NO_FACE, receiver->faces.first});
  uint32_t count = frame->eye.face_count;
  for (uint32_t i = 0; i < count && report_progress(frame->crew, i, count); i++) {
    const PwFace *face = &frame->eye.faces[i];
    if (face->corner_count > 2 && flatten_face(frame, face, receiver, &plane, room, NULL) &&
        shadow_tiles_add(&planar->tiles.items[light], &room->clipper,
                         (TiledPolygon){.group = part, .caster = face->primitive}))
      LIST_ADD(planar->shadows.pieces, (ShadowPiece){light, part, i, i});
  }
}

static void replay(const Frame *frame, size_t number, PwListener *listener) {
  ShadowPiece piece = frame->shadows->pieces.items[number];
  const Receiver *receiver = &((const PlanarShadows *)frame->shadows)->receivers[piece.part];
  PwShadowPlane plane =
      plane_of(frame, receiver, piece.light, piece.item == NO_FACE ? listener : NULL);
  if (piece.item == NO_FACE)
    return;
  const PwFace *face = &frame->eye.faces[piece.item];
  Room room = room_create(face->corner_count);
  flatten_face(frame, face, receiver, &plane, &room, listener);
  room_destroy(&room);
}

// Of the receivers that the site's primitive is part of, the one whose plane is nearest; or -1.
static int receiver_at(const Frame *frame, const PlanarShadows *planar, Site site) {
  int best = -1;
  float nearest = INFINITY;
  for (int i = 0; i < planar->receiver_count; i++) {
    const Receiver *receiver = &planar->receivers[i];
    if (site.face->primitive < frame->eye.faces[receiver->faces.first].primitive ||
        site.face->primitive > frame->eye.faces[receiver->faces.end - 1].primitive)
      continue;
    float distance =
        fabsf(pw_dot(pw_sub(site.position, receiver->point), pw_normalize(receiver->normal)));
    best = distance < nearest ? i : best;
    nearest = pw_min(distance, nearest);
  }
  return best;
}

static float share(const Frame *frame, Site site, PwBeam beam, PwListener *listener) {
  const PlanarShadows *planar = (const PlanarShadows *)frame->shadows;
  int part = receiver_at(frame, planar, site);
  TileSearch search =
      shadow_tiles_search(&planar->tiles.items[beam.light],
                          pw_project_vertex(&frame->clip_from_eye, site.position, NULL), part);
  return pw_planar_shadow_test(part >= 0 ? &search.covers : NULL, listener) ? 1 : 0;
}

static void release(Shadows *self) {
  PlanarShadows *planar = (PlanarShadows *)self;
  for (size_t i = 0; i < planar->tiles.count; i++)
    shadow_tiles_destroy(&planar->tiles.items[i]);
  free(planar->tiles.items);
}

Shadows *planar_shadows_create(const Frame *frame) {
  PlanarShadows *planar = NEW(PlanarShadows);
  planar->shadows = (Shadows){.share = share, .replay = replay, .release = release};
  find_receivers(frame, planar);
  Room room = room_create(pw_most_corners(&frame->eye));
  for (int light = 0; light < frame->scene->light_count; light++) {
    LIST_ADD(planar->tiles, shadow_tiles_create(frame->scene->size));
    for (int part = 0; part < planar->receiver_count; part++)
      flatten_scene(frame, planar, light, part, &room);
  }
  room_destroy(&room);
  return &planar->shadows;
}
