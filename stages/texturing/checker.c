// A checkerboard as an ordinary image, so that every filter works on it.
#include "texturing/texturing.h"

bool pw_checker_create(PwImage *image, int squares, PwVec3 first,
                       PwVec3 second) {
  // Squares a power of two wide stay sharp all the way up the mip pyramid.
  int square = 32;
  while (square > 1 && square * squares > 1024)
    square /= 2;
  int side = square * squares;
  if (!pw_image_create(image, side, side))
    return false;
  for (int y = 0; y < side; y++)
    for (int x = 0; x < side; x++)
      image->texels[y * side + x] =
          (x / square + y / square) % 2 ? second : first;
  return true;
}
