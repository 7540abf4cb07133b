// Finds the vertices of a mesh that are the same.
#ifndef PW_COMMON_WELD_H
#define PW_COMMON_WELD_H

#include "common/mesh.h"

typedef enum { PW_WELD_POSITIONS, PW_WELD_ALL_ATTRIBUTES } PwWeldRule;

// Returns, for each vertex, the lowest-numbered vertex equal to it, or NULL
// when memory runs out. The caller frees the array.
uint32_t *pw_first_equal_vertices(const PwMesh *mesh, PwWeldRule rule);

// Merges vertices whose attributes are all equal, keeping their order.
bool pw_weld(PwMesh *mesh);

#endif
