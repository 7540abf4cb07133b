// Three ways for a rasterizer to tell whether a light reaches a point.
//
// Each needs polygons clipped and drawn, which other stages do, so the pipeline
// lends that through PwCovers and PwMapDrawer. Everything is in eye space. Any
// polygon blocks light, from either side; lines and points do not.
#ifndef PW_SHADING_SHADOWS_H
#define PW_SHADING_SHADOWS_H

#include "shading/shading.h"

// A light's position, or with w = 0 the direction towards it.
static inline PwVec4 pw_light_place(const PwLight *light) {
  if (light->type == PW_LIGHT_POINT)
    return pw_point(light->position);
  PwVec3 back = pw_normalize(pw_negate(light->direction));
  return (PwVec4){back.x, back.y, back.z, 0};
}

// A polygon of a shadow, or of a shadow volume, that covers a sample on screen.
typedef struct {
  const PwVec2 *outline; // in pixels
  int corner_count;
  int32_t caster;   // a primitive
  const char *part; // of a volume: "side", "near cap" or "far cap"
  int layers;       // how many polygons it stands for
  bool faces_eye;
  float depth; // ahead of the eye, at the sample
} PwCover;

// Gives them one at a time, in no order of depth, and then false.
typedef struct PwCovers PwCovers;
struct PwCovers {
  bool (*next)(PwCovers *self, PwCover *cover);
};

// Takes shadows out of the Gouraud or flat light at a point of a polygon.
// `face` is the whole polygon, before clipping.
PwLighting pw_shadow_blended_light(const PwLightRig *rig,
                                   const PwGeometry *geometry,
                                   const PwFace *face, PwVec3 position,
                                   PwLighting light, PwVisibility *visibility,
                                   PwListener *listener);

// --- Planar shadows ---

enum { PW_MOST_RECEIVERS = 64 };

// Whether it has polygons, and they lie in one plane.
bool pw_mesh_is_flat(const PwMesh *mesh);
// How many planes of the node receive shadows: none, one, or one for each face.
uint32_t pw_receivers_of_node(const PwScene *scene, int node);

typedef struct {
  PwVec4 plane; // plane·(x, y, z, 1) is a point's height on the light's side
  PwVec4 light;
  float light_height; // 0 if the light lies in the plane
  PwMat4 matrix;
} PwShadowPlane;

PwShadowPlane pw_shadow_plane(PwVec3 point, PwVec3 normal, PwVec4 light,
                              PwListener *listener);
// The caster must be above the plane. A corner higher than the light gets a
// negative w, so that clipping leaves just the real part of the shadow.
void pw_flatten(const PwShadowPlane *plane, const PwVec3 *caster, int count,
                PwVec4 *shadow, PwListener *listener);
// `shadows` are those on the sample's own plane, or NULL if it is no receiver.
bool pw_planar_shadow_test(PwCovers *shadows, PwListener *listener);

// --- Shadow maps ---

enum { PW_MOST_FILTER_TEXELS = 9 };
#define PW_EMPTY_TEXEL 1e30F // stands for infinity in a step's values

// What a light sees in one direction. The view is square, and row 0 is its top.
typedef struct {
  int light;
  const char *side; // "+x" and so on, if it is one side of a cube; or ""
  int size;
  PwMat4 light_from_eye, clip_from_light, clip_from_eye;
  float *depths;   // ahead of the light; infinite where it sees nothing
  PwImage picture; // of those, for the steps to show
} PwShadowMap;

// Works out clip_from_eye from the other two.
void pw_aim_shadow_map(PwShadowMap *map, PwListener *listener);

// A polygon as it fell on a map. `nearest` counts the texels that it holds.
typedef struct {
  const PwVec2 *outline;
  int corner_count, covered, nearest;
} PwMapFootprint;

typedef struct PwMapDrawer PwMapDrawer;
struct PwMapDrawer {
  PwMapFootprint (*draw)(PwMapDrawer *self, const PwShadowMap *map,
                         const PwFace *face);
};

void pw_draw_in_shadow_map(const PwShadowMap *map, const PwGeometry *geometry,
                           const PwFace *face, PwMapDrawer *drawer,
                           PwListener *listener);
// Fills in `picture`, for the caller to free. False when memory runs out.
bool pw_picture_shadow_map(PwShadowMap *map);

// What is taken off a point's depth before it is compared with a texel's.
typedef struct {
  float constant;
  PwVec2 rise; // more for each texel across and down, if that adds up above 0
} PwBias;

// `place` is in texels.
float pw_percentage_closer(const PwShadowMap *map, PwVec2 place, float depth,
                           PwBias bias, int width, PwListener *listener);
// The share of the light that reaches a point; 1 outside the map. `normal` is
// that of the point's polygon, of unit length and on the side that is seen.
float pw_shadow_map_test(const PwShadowMap *map, PwShadowMapSettings settings,
                         PwVec3 position, PwVec3 normal, PwListener *listener);

// --- Shadow volumes ---

// An edge as one face walks it. Vertices at one place have one number.
typedef struct {
  uint32_t from, to, face;
} PwHalfEdge;

// One object's polygons, and who shares each of their edges.
typedef struct {
  const PwGeometry *geometry;
  PwFaceRange faces;
  PwBox box;
  PwHalfEdge *edges; // those along the same edge are together
  size_t edge_count;
  bool closed; // every edge is walked as often one way as the other
} PwCaster;

// The faces use only the vertices first..end. False when memory runs out.
bool pw_caster_create(PwCaster *caster, const PwGeometry *geometry,
                      PwFaceRange faces, uint32_t first_vertex,
                      uint32_t end_vertex);
void pw_caster_destroy(PwCaster *caster);
// The first half-edge after `edge` that is along another edge.
size_t pw_next_edge(const PwCaster *caster, size_t edge);

// The space that a caster hides from a light.
typedef struct {
  const PwCaster *caster;
  PwVec4 light;
  bool lit_faces_only;
  float big; // V is extruded to V + big (V - light)
  // For the steps to show: both ends of each silhouette edge found so far.
  const PwVec3 *found;
  int found_count;
} PwVolume;

// The volume reaches past everything in `scene`.
PwVolume pw_shadow_volume(const PwCaster *caster, PwVec4 light, PwBox scene);
// 1 if the face casts with its front to the light, -1 with its back, else 0.
int pw_casting_side(const PwVolume *volume, uint32_t face);
// How many sides the volume has at an edge, given its first half-edge: 0 unless
// it is on the silhouette, and negative if they run against that half-edge.
int pw_silhouette(const PwVolume *volume, size_t edge, PwListener *listener);

// These give polygons that run counter-clockwise from outside the volume.
void pw_extrude_edge(const PwVolume *volume, size_t edge, int sides,
                     PwVec3 quad[4], PwListener *listener);
void pw_cap_volume(const PwVolume *volume, uint32_t face, PwVec3 *near,
                   PwVec3 *far, PwListener *listener);

// How many volumes hold the sample, which is `depth` ahead of the eye.
int pw_count_volumes(float depth, PwCovers *polygons, PwListener *listener);

#endif
