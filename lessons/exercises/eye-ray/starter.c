// The ray through a pixel
//
// Return the ray that the camera sees at a point of the image.
//
// What is checked
//   - The ray is in eye space: the eye is at the origin and looks down -z, with x right and y up.
//   - `point` is in pixels, from (0, 0) at the image's top left corner to (width, height) at its
//     bottom right. It may lie outside. The half that reaches a pixel's centre is already added.
//   - Pixels are square. The camera says how much is seen from bottom to top, and the image's shape
//     then fixes how much is seen from side to side.
//   - A perspective ray starts at the eye. An orthographic one starts in the plane z = 0.
//   - The direction has unit length.
//   - At t_min the ray is in the plane z = -near, and at t_max in the plane z = -far. An
//     orthographic camera's near may be negative.
//
// Check it with: pixelwalk check eye-ray eye-ray.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "eye-ray.h"

PwRay pw_eye_ray(const PwCamera *camera, PwSize image, PwVec2 point) {
  return (PwRay){.origin = {0, 0, 0}, .direction = {0, 0, -1}, .t_min = 0, .t_max = INFINITY};
}

// Hint 1. First put the point on a scale from -1 to 1 across the image and up it.
//
// Hint 2. Imagine the image standing one unit in front of the eye. A right-angled triangle, with
// half the field of view as its angle, gives the height of its top edge. C's angles are in radians.
//
// Hint 3. A perspective ray aims at the point on that image. For each unit that it gains along -z,
// it travels as far as from the eye to that point. Orthographic rays differ only in their origins.
