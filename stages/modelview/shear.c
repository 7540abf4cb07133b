// A shear adds a multiple of one coordinate to another, so layers slide over
// each other like a pack of cards:
//
//   x' = x + xy·y + xz·z      y' = yx·x + y + yz·z      z' = zx·x + zy·y + z
#include "modelview/orientation.h"

PwMat4 pw_shear(PwMat4 factors) {
  PwMat4 shear = pw_identity();
  for (int moved = 0; moved < 3; moved++)
    for (int by = 0; by < 3; by++)
      if (by != moved)
        shear.m[moved][by] = factors.m[moved][by];
  return shear;
}
