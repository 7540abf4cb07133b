// Depth varies linearly across the screen. So a polygon that is nearest at all
// four corners of a rectangle is nearest everywhere in it.
#include "rasterization/visibility.h"

int32_t pw_nearest_throughout(const PwPolygons *set, PwPolygonList polygons,
                              PwRect area) {
  // Depths this close could round either way at a pixel between the corners.
  bool one_pixel = area.right - area.left == 1 && area.bottom - area.top == 1;
  float margin = one_pixel ? 0 : 1e-6F;

  int32_t winner = PW_NO_POLYGON;
  for (int corner = 0; corner < (one_pixel ? 1 : 4); corner++) {
    PwPixel pixel = {corner & 1 ? area.right - 1 : area.left,
                     corner & 2 ? area.bottom - 1 : area.top};
    int32_t nearest = PW_NO_POLYGON;
    float least = INFINITY;
    float second = INFINITY;
    for (uint32_t i = 0; i < polygons.count; i++) {
      int32_t polygon = (int32_t)polygons.polygons[i];
      float depth = pw_polygon_depth(set, (uint32_t)polygon, pixel);
      second = pw_min(second, pw_max(depth, least));
      if (nearest == PW_NO_POLYGON || depth < least ||
          (depth == least && polygon < nearest)) {
        nearest = polygon;
        least = depth;
      }
    }
    if ((corner > 0 && nearest != winner) || second - least < margin)
      return PW_NO_POLYGON;
    winner = nearest;
  }
  return winner;
}
