// One object of a scene's hierarchy.
#ifndef PW_COMMON_NODE_H
#define PW_COMMON_NODE_H

#include "common/form.h"
#include "common/recipe.h"
#include "common/transform.h"

typedef enum {
  PW_SHAPE_NONE, // a mesh, each of whose faces is a primitive
  PW_SHAPE_CUBE,
  PW_SHAPE_SPHERE,
  PW_SHAPE_CYLINDER,
  PW_SHAPE_CONE,
  PW_SHAPE_TORUS,
  PW_SHAPE_PLANE,
  PW_SHAPE_QUADRIC,
  PW_SHAPE_FREEFORM, // generated, subdivided or deformed: just its faces
} PwShape;

enum { PW_MAX_NODE_DEPTH = 128, PW_MAX_TRANSFORMS = 256, PW_NO_PARENT = -1 };

typedef struct {
  const char *name;
  int parent;                    // an earlier node, or PW_NO_PARENT
  int depth;                     // how many ancestors it has
  const PwTransform *transforms; // applied to the object in this order
  int transform_count;
  const PwMesh *mesh; // NULL for a node that only groups others
  PwShape shape;      // what the mesh is a tessellation of
  int material;
  const PwRecipe *recipe; // NULL unless the mesh is generated or deformed
  PwVec3 motion; // in world space, while the shutter is open; children follow
  PwForm form;   // for rays; a sphere on its own needs none
} PwNode;

#endif
