// Texture and light together
//
// Return a point's colour. `light` is what would leave it if it had no texture and no vertex
// colour: the lights, the angles and the material are already counted.
//
// What is checked
//   - Colours are linear RGB, with red in x, green in y and blue in z.
//   - The texel and the vertex colour both filter the ambient and the diffuse light. Each says what
//     share of the red, the green and the blue gets through.
//   - The specular light bounces off the top of the surface, so neither of them filters it.
//   - Do not clamp. The result may be above 1.
//
// Check it with: pixelwalk check combine combine.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "combine.h"

PwVec3 pw_combine(PwVec3 texel, PwVec3 vertex_color, PwLighting light) {
  return texel;
}

// Hint 1. Red, green and blue never mix. Work out the red alone first.
//
// Hint 2. Light from two sources adds up. A filter multiplies, and so does a second one behind it.
//
// Hint 3. pw_mul multiplies two colours channel by channel. Filter the terms that need it before
// you bring in the one that does not.
