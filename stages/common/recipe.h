// How a mesh was generated and deformed. A mesh is made once, when its scene is
// loaded, and this is kept so that the making of any vertex can be run again.
#ifndef PW_COMMON_RECIPE_H
#define PW_COMMON_RECIPE_H

#include "common/matrix.h"
#include "common/mesh.h"

enum { PW_MAX_DEGREE = 15 };

// Bézier curves end to end. Span s has the degree + 1 control points that start
// at points[s * degree].
typedef struct {
  const PwVec3 *points;
  int degree, spans;
  int steps; // how many lines stand for each span
} PwSpline;

// A bicubic patch's control points: u runs along a row, and v from row to row.
typedef struct {
  PwVec3 points[4][4];
} PwBezierPatch;

typedef struct {
  const PwBezierPatch *items;
  int count;
  float tolerance; // about how far the triangles may stray from the surface
} PwBezierPatches;

typedef struct {
  PwSpline profile; // x is the distance from the y axis, and z is 0
  float degrees;
  int segments;
} PwRevolution;

// Where a vertex lies: on which span or patch, and at what parameters.
typedef struct {
  int part;
  float u, v;
} PwSite;

typedef enum {
  PW_SOURCE_MESH,
  PW_SOURCE_CURVE,
  PW_SOURCE_PATCHES,
  PW_SOURCE_REVOLUTION,
} PwSourceType;

typedef enum { PW_TAPER, PW_TWIST, PW_BEND, PW_STRETCH } PwDeformationType;

// It sets in at `from` along an axis, and is complete at `to`.
typedef struct {
  PwDeformationType type;
  PwVec3 along, towards; // unit axes at right angles; only a bend has both
  float from, to;
  float amount;   // a taper's last factor, or the whole angle in degrees
  PwVec3 factors; // of a stretch, which is a plain scaling
} PwDeformation;

typedef struct {
  PwSourceType source;
  PwSpline curve;
  PwBezierPatches patches;
  PwRevolution revolution;
  const PwSite *sites; // by vertex, unless the source is a mesh

  const PwMesh *undeformed; // with its vertices numbered as the node's are
  const PwDeformation *deformations;
  int deformation_count;
} PwRecipe;

#endif
