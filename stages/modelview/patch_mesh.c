// Bicubic patches as triangles. Every u and v is a multiple of a power of two,
// so 1 - t is exact, and two patches put a shared edge's points in the very
// same places whichever way it runs in each.
#include "modelview/modelling.h"

uint64_t pw_patches_size(const PwBezierPatches *patches) {
  uint64_t triangles = 0;
  for (int i = 0; i < patches->count; i++) {
    int n = pw_patch_grid(&patches->items[i], patches->tolerance, false, NULL)
                .inside;
    triangles += (uint64_t)(2 * n * n);
  }
  return triangles;
}

static void add_patch(PwGenerated *out, const PwBezierPatch *patch, int part,
                      PwPatchGrid grid) {
  uint32_t width = (uint32_t)grid.inside + 1;
  for (int row = 0; row <= grid.inside; row++)
    for (int column = 0; column <= grid.inside; column++) {
      PwVec2 uv = pw_grid_point(&grid, column, row);
      uint32_t last = pw_generated_add(out, (PwSite){part, uv.x, uv.y},
                                       pw_patch_point(patch, uv, NULL), uv);
      if (row > 0 && column > 0)
        pw_generated_add_quad(
            out,
            (const uint32_t[]){last - width - 1, last - width, last, last - 1});
    }
}

bool pw_patches_create(PwGenerated *out, const PwBezierPatches *patches,
                       bool stitched) {
  uint32_t triangles = (uint32_t)pw_patches_size(patches);
  // A patch of 2n² triangles has (n + 1)² vertices, which is at most 2n² + 2.
  uint32_t vertices = triangles + 2 * (uint32_t)patches->count;
  if (!pw_generated_create(out,
                           (PwMeshLayout){vertices, triangles, 3 * triangles,
                                          .normals = true, .uvs = true}))
    return false;
  for (int i = 0; i < patches->count; i++)
    add_patch(
        out, &patches->items[i], i,
        pw_patch_grid(&patches->items[i], patches->tolerance, stitched, NULL));
  return true;
}
