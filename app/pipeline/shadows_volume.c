// Shadow volumes: each object's sides and caps, for each light, drawn from the camera.
#include "pipeline/shadow_tiles.h"

// A piece's part is a node, and its item a half-edge, or CAPS for those of its face.
enum { CAPS = -1 };

typedef struct {
  Shadows shadows;
  PwMat4 clip_from_eye;
  LIST_OF(PwCaster) casters;  // by node
  LIST_OF(PwVolume) volumes;  // by light, and then by node
  LIST_OF(ShadowTiles) tiles; // by light
} ShadowVolumes;

// A volume cut by the far plane would be left open, and miscounted. So this has no far plane, and
// under perspective a near plane at half the camera's.
static PwMat4 without_far_plane(const Frame *frame) {
  const PwCamera *camera = &frame->scene->camera;
  PwMat4 matrix = frame->clip_from_eye;
  for (int column = 0; column < 4; column++)
    matrix.m[2][column] = matrix.m[3][column];
  matrix.m[2][3] = camera->projection == PW_PERSPECTIVE ? -camera->near : 0;
  return matrix;
}

typedef struct {
  const Frame *frame;
  ShadowVolumes *all;
  int light;
  PwClipper clipper;
  PwVec3 *near, *far; // room for a face each
} Builder;

static void add_polygon(Builder *builder, const PwVec3 *corners, int count, TiledPolygon polygon) {
  for (int i = 0; i < count; i++)
    builder->clipper.vertices[i] = (PwVertex){
        .position_clip = pw_project_vertex(&builder->all->clip_from_eye, corners[i], NULL),
        .position_eye = corners[i]};
  builder->clipper.count = count;
  shadow_tiles_add(&builder->all->tiles.items[builder->light], &builder->clipper, polygon);
}

static void add_sides(Builder *builder, const PwVolume *volume, int node) {
  const PwCaster *caster = volume->caster;
  for (size_t edge = 0; edge < caster->edge_count &&
                        report_progress(builder->frame->crew, edge, 2 * caster->edge_count);
       edge = pw_next_edge(caster, edge)) {
    int sides = pw_silhouette(volume, edge, NULL);
    if (sides == 0)
      continue;
    uint32_t face = caster->edges[edge].face;
    PwVec3 quad[4];
    pw_extrude_edge(volume, edge, sides, quad, NULL);
    add_polygon(builder, quad, 4,
                (TiledPolygon){.caster = caster->geometry->faces[face].primitive,
                               .part = "side",
                               .layers = abs(sides)});
    LIST_ADD(builder->all->shadows.pieces,
             (ShadowPiece){builder->light, node, (int64_t)edge, face});
  }
}

static void add_caps(Builder *builder, const PwVolume *volume, int node) {
  PwFaceRange faces = volume->caster->faces;
  size_t count = faces.end - faces.first;
  for (uint32_t i = faces.first;
       i < faces.end && report_progress(builder->frame->crew, count + i - faces.first, 2 * count);
       i++) {
    if (pw_casting_side(volume, i) == 0)
      continue;
    const PwFace *face = &builder->frame->eye.faces[i];
    pw_cap_volume(volume, i, builder->near, builder->far, NULL);
    add_polygon(builder, builder->near, face->corner_count,
                (TiledPolygon){.caster = face->primitive, .part = "near cap", .layers = 1});
    add_polygon(builder, builder->far, face->corner_count,
                (TiledPolygon){.caster = face->primitive, .part = "far cap", .layers = 1});
    LIST_ADD(builder->all->shadows.pieces, (ShadowPiece){builder->light, node, CAPS, i});
  }
}

static void replay_side(const Frame *frame, PwVolume volume, size_t number, PwListener *listener) {
  enum { MOST_ENDS = 200 };
  PwVec3 ends[MOST_ENDS];
  const ShadowPiece *pieces = frame->shadows->pieces.items;
  for (size_t i = number; i-- > 0 && volume.found_count < MOST_ENDS && pieces[i].item != CAPS;) {
    PwHalfEdge edge = volume.caster->edges[pieces[i].item];
    ends[volume.found_count++] = frame->eye.position_eye[edge.from];
    ends[volume.found_count++] = frame->eye.position_eye[edge.to];
  }
  volume.found = ends;
  size_t edge = (size_t)pieces[number].item;
  PwVec3 quad[4];
  pw_extrude_edge(&volume, edge, pw_silhouette(&volume, edge, listener), quad, listener);
}

static void replay(const Frame *frame, size_t number, PwListener *listener) {
  const ShadowVolumes *all = (const ShadowVolumes *)frame->shadows;
  ShadowPiece piece = all->shadows.pieces.items[number];
  const PwVolume *volume = &all->volumes.items[piece.light * frame->scene->node_count + piece.part];
  if (piece.item != CAPS) {
    replay_side(frame, *volume, number, listener);
    return;
  }
  size_t count = frame->eye.faces[piece.face].corner_count;
  PwVec3 *corners = NEW_ARRAY(PwVec3, 2 * count);
  pw_cap_volume(volume, (uint32_t)piece.face, corners, corners + count, listener);
  free(corners);
}

// A lit surface is its own volume's cap. So the site is lifted clear of it, by several times as
// much as snapping to subpixels can move the cap. A step towards the light clears a corner's other
// wall too.
int shadow_volumes_count(const Frame *frame, Site site, PwBeam beam, PwListener *listener) {
  const ShadowVolumes *all = (const ShadowVolumes *)frame->shadows;
  const PwMat4 *matrix = &all->clip_from_eye;
  PwSize size = frame->scene->size;
  float pixel = 2 * pw_project_vertex(matrix, site.position, NULL).w /
                pw_min(matrix->m[0][0] * (float)size.width, matrix->m[1][1] * (float)size.height);
  float margin = 4 * pixel / PW_SUBPIXELS;
  PwVec3 position = pw_along(lifted(site, beam, site.slack + margin), beam.to_light, 2 * margin);
  TileSearch search = shadow_tiles_search(&all->tiles.items[beam.light],
                                          pw_project_vertex(matrix, position, NULL), 0);
  return pw_count_volumes(-position.z, &search.covers, listener);
}

static float share(const Frame *frame, Site site, PwBeam beam, PwListener *listener) {
  return shadow_volumes_count(frame, site, beam, listener) > 0 ? 0 : 1;
}

static void release(Shadows *self) {
  ShadowVolumes *all = (ShadowVolumes *)self;
  for (size_t i = 0; i < all->casters.count; i++)
    pw_caster_destroy(&all->casters.items[i]);
  for (size_t i = 0; i < all->tiles.count; i++)
    shadow_tiles_destroy(&all->tiles.items[i]);
  free(all->casters.items);
  free(all->volumes.items);
  free(all->tiles.items);
}

static void find_casters(const Frame *frame, ShadowVolumes *all) {
  const PwPlacement *nodes = frame->layout.nodes;
  for (int node = 0; node < frame->scene->node_count && !frame->crew->cancelled; node++) {
    PwCaster caster;
    require_memory(pw_caster_create(&caster, &frame->eye, faces_of_node(frame, node),
                                    nodes[node].first.vertices, nodes[node + 1].first.vertices));
    LIST_ADD(all->casters, caster);
  }
}

Shadows *shadow_volumes_create(const Frame *frame) {
  ShadowVolumes *all = NEW(ShadowVolumes);
  all->shadows = (Shadows){.share = share, .replay = replay, .release = release};
  all->clip_from_eye = without_far_plane(frame);
  find_casters(frame, all);
  PwBox scene = box_of_polygons(&frame->eye);
  size_t most = (size_t)pw_most_corners(&frame->eye) + 1;
  Builder builder = {
      .frame = frame, .all = all, .near = NEW_ARRAY(PwVec3, most), .far = NEW_ARRAY(PwVec3, most)};
  require_memory(pw_clipper_create(&builder.clipper, (int)most));
  for (; builder.light < frame->scene->light_count; builder.light++) {
    LIST_ADD(all->tiles, shadow_tiles_create(frame->scene->size));
    PwVec4 light = pw_light_place(&frame->rig.lights_eye[builder.light]);
    for (int node = 0; node < (int)all->casters.count && !frame->crew->cancelled; node++) {
      PwVolume volume = pw_shadow_volume(&all->casters.items[node], light, scene);
      LIST_ADD(all->volumes, volume);
      add_sides(&builder, &volume, node);
      add_caps(&builder, &volume, node);
    }
  }
  pw_clipper_destroy(&builder.clipper);
  free(builder.near);
  free(builder.far);
  return &all->shadows;
}
