// Meshes that are generated from a few points, and meshes that are deformed.
// All of it happens in an object's own space, before any of its transforms.
#ifndef PW_MODELVIEW_MODELLING_H
#define PW_MODELVIEW_MODELLING_H

#include "common/recipe.h"
#include "common/step.h"

// The normal is unit length, or zero on a curve.
typedef struct {
  PwVec3 position, normal;
} PwMeshPoint;

static inline PwMeshPoint pw_mesh_point(const PwMesh *mesh, uint32_t vertex) {
  return (PwMeshPoint){mesh->positions[vertex],
                       mesh->normals ? mesh->normals[vertex] : pw_grey(0)};
}

// A mesh, and where each of its vertices came from. The caller owns both.
typedef struct {
  PwMesh mesh;
  PwSite *sites;
} PwGenerated;

// Makes an empty mesh with room for that much. Like every function here that
// returns a flag, it is false when memory runs out.
bool pw_generated_create(PwGenerated *out, PwMeshLayout room);
uint32_t pw_generated_add(PwGenerated *out, PwSite site, PwMeshPoint point,
                          PwVec2 uv);
// Adds two triangles, but not one that has two corners in the same place.
void pw_generated_add_quad(PwGenerated *out, const uint32_t corners[4]);

// --- Bézier curves ---

typedef struct {
  PwVec3 position, tangent; // the tangent may have any length, even none
} PwCurvePoint;

// The point at t of the curve with degree + 1 control points.
PwCurvePoint pw_de_casteljau(const PwVec3 *controls, int degree, float t,
                             PwListener *listener);
bool pw_curve_create(PwGenerated *out, const PwSpline *curve);

static inline const PwVec3 *pw_span(const PwSpline *spline, int span) {
  return &spline->points[span * spline->degree];
}

// --- Bicubic patches ---

// The front is the side from which u turns counter-clockwise into v.
PwMeshPoint pw_patch_point(const PwBezierPatch *patch, PwVec2 uv,
                           PwListener *listener);

enum { PW_MAX_PATCH_STEPS = 128 };

// The edges where v = 0, u = 1, v = 1 and u = 0.
typedef enum {
  PW_EDGE_BOTTOM,
  PW_EDGE_RIGHT,
  PW_EDGE_TOP,
  PW_EDGE_LEFT,
} PwPatchEdge;

// How many steps a patch is cut into each way, and along each edge. All are
// powers of two, and no edge has more than the inside.
typedef struct {
  int inside, edges[4];
} PwPatchGrid;

// Unless it is `stitched`, every edge is cut as the inside is, which cracks.
PwPatchGrid pw_patch_grid(const PwBezierPatch *patch, float tolerance,
                          bool stitched, PwListener *listener);
// The (u, v) of a point of the grid. Several on an edge may be the same.
PwVec2 pw_grid_point(const PwPatchGrid *grid, int column, int row);

// The most triangles that pw_patches_create would make.
uint64_t pw_patches_size(const PwBezierPatches *patches);
bool pw_patches_create(PwGenerated *out, const PwBezierPatches *patches,
                       bool stitched);

// --- Surfaces of revolution ---

// The front is on the right of the profile as it runs: outside, if it climbs.
// The site's u is the share of the whole turn, and its v the profile's t.
PwMeshPoint pw_revolve(const PwRevolution *revolution, PwSite site,
                       PwListener *listener);
bool pw_revolution_create(PwGenerated *out, const PwRevolution *revolution);

// --- Barr's deformations ---

// How far a deformation has got at some place, from 0 to 1, and how fast that
// grows along its axis.
typedef struct {
  float share, rate;
} PwProgress;

PwProgress pw_progress(const PwDeformation *deformation, PwVec3 position);

PwMeshPoint pw_taper(const PwDeformation *taper, PwMeshPoint in,
                     PwListener *listener);
PwMeshPoint pw_twist(const PwDeformation *twist, PwMeshPoint in,
                     PwListener *listener);
PwMeshPoint pw_bend(const PwDeformation *bend, PwMeshPoint in,
                    PwListener *listener);
// Whichever of them it is.
PwMeshPoint pw_deform(const PwDeformation *deformation, PwMeshPoint in,
                      PwListener *listener);
void pw_deform_mesh(const PwDeformation *deformation, PwMesh *mesh);

// Both take a mesh of triangles, lines and points, and halve its edges until
// none is longer than `longest`. The first only counts the faces that result,
// and gives up soon after `most`.
uint32_t pw_subdivided_size(const PwMesh *mesh, float longest, uint32_t most);
bool pw_subdivide(PwMesh *out, const PwMesh *mesh, float longest,
                  uint32_t face_count);

// --- All of the above, again ---

// Generates and deforms one vertex as its mesh's were.
PwMeshPoint pw_remake_vertex(const PwRecipe *recipe, uint32_t vertex,
                             PwListener *listener);

#endif
