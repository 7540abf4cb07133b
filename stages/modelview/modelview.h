// Modelview: moves every vertex from its object's own space into eye space.
//
// In:  a scene.
// Out: geometry in eye space, which is right-handed with the eye at the origin,
//      looking down -z with y up. Normals are unit length or zero.
//
// Primitives are numbered from 0, node by node and face by face; a shape takes
// one number. A mirroring transform turns winding round, as it does in OpenGL.
#ifndef PW_MODELVIEW_MODELVIEW_H
#define PW_MODELVIEW_MODELVIEW_H

#include "common/geometry.h"
#include "common/scene.h"
#include "common/step.h"

// --- Matrices ---

// Counter-clockwise as seen from the tip of `axis`, which may have any length
// but zero.
PwMat4 pw_rotation(PwVec3 axis, float degrees);

// The matrix of gluLookAt. If `up` is along the line of sight, some other
// direction is used. `eye` and `target` must differ.
PwMat4 pw_look_at(PwVec3 eye, PwVec3 target, PwVec3 up, PwListener *listener);

// The inverse transpose of the upper left 3x3, inside an identity matrix.
PwMat4 pw_normal_matrix(PwMat4 modelview, PwListener *listener);

// An object's matrix: its own transforms, the first one first, and then its
// parent's matrix.
PwMat4 pw_model_matrix(PwMat4 parent, const PwMat4 *transforms, int count);

// The functions that the stage calls, so that any one can be replaced.
typedef struct {
  PwMat4 (*rotation)(PwVec3 axis, float degrees);
  PwMat4 (*look_at)(PwVec3 eye, PwVec3 target, PwVec3 up, PwListener *listener);
  PwMat4 (*normal_matrix)(PwMat4 modelview, PwListener *listener);
  PwMat4 (*model_matrix)(PwMat4 parent, const PwMat4 *transforms, int count);
  // These two shape meshes as they are loaded.
  PwNormalWeighting weighting;
  bool stitches_patches;
} PwModelviewKit;

extern const PwModelviewKit pw_modelview_kit;

// --- The hierarchy ---

// Entry 0 is the world; entry d + 1 is the current node of depth d.
typedef struct {
  PwMat4 world_from[PW_MAX_NODE_DEPTH + 2];
  const char *names[PW_MAX_NODE_DEPTH + 2];
  int size;
} PwMatrixStack;

void pw_stack_start(PwMatrixStack *stack);

// Pops back to the node's parent, pushes the node and returns the new top.
// Nodes must come in the scene's order.
PwMat4 pw_stack_visit(PwMatrixStack *stack, const PwModelviewKit *kit,
                      const PwScene *scene, int node, PwListener *listener);

// The box around every vertex, in world space. Empty for an empty scene.
PwBox pw_scene_bounds(const PwScene *scene);

// --- The stage ---

// Where a node is, and where its share of the output starts.
typedef struct {
  PwMat4 world_from_object, eye_from_object, normal_matrix;
  PwGeometryCounts first;
  int32_t first_primitive;
} PwPlacement;

typedef struct {
  PwMat4 eye_from_world;
  PwPlacement *nodes; // one more than the scene has: the last holds the totals
} PwLayout;

// These two return false when memory runs out.
bool pw_layout_create(PwLayout *layout, const PwModelviewKit *kit,
                      const PwScene *scene);
void pw_layout_destroy(PwLayout *layout);
bool pw_modelview(const PwScene *scene, const PwLayout *layout,
                  PwGeometry *out);

// The parts of the above, one node or one corner at a time.
PwPlacement pw_place_node(PwMatrixStack *stack, const PwModelviewKit *kit,
                          const PwScene *scene, int node, PwMat4 eye_from_world,
                          PwListener *listener);
PwVec3 pw_position_to_eye(const PwPlacement *placement, PwVec3 position_object,
                          PwListener *listener);
PwVec3 pw_normal_to_eye(const PwPlacement *placement, PwVec3 position_eye,
                        PwVec3 normal_object, PwListener *listener);
PwFace pw_assemble_face(const PwNode *node, const PwPlacement *placement,
                        uint32_t face, const PwGeometry *geometry,
                        PwListener *listener);

// Fills in the output's `spheres` and `shapes`.
void pw_list_exact_shapes(const PwScene *scene, const PwLayout *layout,
                          PwGeometry *out);

// --- Normals for meshes that have none ---

// Which polygons meet at each position of a mesh.
typedef struct {
  uint32_t *place;  // by vertex: the first vertex at the same position
  uint32_t *starts; // by place: its polygons' range in `faces`
  uint32_t *faces;
  PwVec3 *face_normals; // twice as long as each face's area
} PwAdjacency;

bool pw_adjacency_create(PwAdjacency *adjacency, const PwMesh *mesh);
void pw_adjacency_destroy(PwAdjacency *adjacency);

// What a face with that normal adds at its corner, by the mesh's weighting.
PwVec3 pw_weighted_normal(const PwMesh *mesh, uint32_t face, PwVec3 corner,
                          PwVec3 area_normal);

// The unit normal at one corner of a face: the weighted mean over those
// polygons there that are within the mesh's crease angle of the face.
PwVec3 pw_corner_normal(const PwMesh *mesh, const PwAdjacency *adjacency,
                        uint32_t face, uint32_t vertex, PwListener *listener);

// Replaces the mesh's normals by its own weighting, splitting vertices along
// creases. A crease angle of 0 gives facets and 180 smooths everything. False
// when memory runs out.
bool pw_derive_normals(PwMesh *mesh, float crease_degrees);

// --- Shapes ---

enum { PW_DEFAULT_SEGMENTS = 48 };

// Shapes reach from -1 to 1, with normals and uvs. Round ones turn about y in
// `segments` (3 or more) steps. The plane lies in xz and faces +y; the torus
// lies in xz too, and its tube has radius 0.3. False when memory runs out.
bool pw_shape_create(PwMesh *mesh, PwShape shape, int segments);
// The same for a sphere, cube, cylinder, cone or quadric, with its form's
// particulars.
bool pw_form_create(PwMesh *mesh, const PwForm *form, int segments);
// A quadric's grid has about a third of `segments` cells a side, and at
// most 64.
bool pw_quadric_create(PwMesh *mesh, const PwForm *form, int segments);

#endif
