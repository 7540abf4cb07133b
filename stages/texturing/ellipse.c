// A circle on the screen is an ellipse in the texture. A step (x, y) moves by
// u = ux·x + uy·y and v = vx·x + vy·y. Solving those for x and y, and putting
// them into x² + y² < 1, gives A u² + B u v + C v² < F.
#include "texturing/texturing.h"

PwEllipse pw_footprint_ellipse(const PwFootprint *footprint, PwSize size) {
  double ux = (double)footprint->per_x.x * size.width;
  double vx = (double)footprint->per_x.y * size.height;
  double uy = (double)footprint->per_y.x * size.width;
  double vy = (double)footprint->per_y.y * size.height;
  return (PwEllipse){.a = vx * vx + vy * vy,
                     .b = -2 * (ux * vx + uy * vy), // often misprinted as ux·vy
                     .c = ux * ux + uy * uy,
                     .f = (ux * vy - uy * vx) * (ux * vy - uy * vx)};
}

// As F = A C - B² / 4, the radii squared are the eigenvalues of the form.
PwVec2 pw_ellipse_radii(PwEllipse ellipse) {
  double mean = (ellipse.a + ellipse.c) / 2;
  double spread = hypot(ellipse.a - ellipse.c, ellipse.b) / 2;
  return (PwVec2){(float)sqrt(mean + spread),
                  (float)sqrt(fmax(mean - spread, 0))};
}
