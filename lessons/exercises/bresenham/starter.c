// Bresenham's line
//
// Emit each pixel of the line between two ends, once and in any order.
//
// What is checked
//   - The line joins the centres of the pixels that hold the ends, which pw_pixel_of gives. Both of
//     those pixels are drawn. It may run in any direction, and y runs down.
//   - It has one pixel in each column, or in each row if it is taller than it is wide. That pixel
//     is the one whose centre is nearest to the line.
//   - When two are equally near, take the one on the side of the left end, or of the top end if the
//     line is taller than it is wide. So swapping the ends never changes the pixels.
//   - The weights are (1 - t, t, 0). t rises in equal steps, from 0 at the pixel of ends[0] to 1 at
//     the pixel of ends[1]. For a line of one pixel, t is 0.
//   - Emit only pixels for which pw_rect_contains(scissor, pixel). The ends may be outside the
//     scissor, or negative. Leaving a pixel out changes none of the others.
//
// Reports call the ends a and b, and give them in pixels.
//
// Check it with: pixelwalk check bresenham bresenham.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "bresenham.h"

void pw_bresenham(const PwScreenVertex ends[2], PwRect scissor, PwCoverageSink *sink) {
  const PwPixel first = pw_pixel_of(ends[0]);
  if (pw_rect_contains(scissor, first))
    sink->emit(sink, (PwCoverage){first, {1, 0, 0}});
}

// Hint 1. Begin with lines that run to the right and gently down. Each step moves one column, and
// the only question is whether to move down a row as well.
//
// Hint 2. Keep track of how far the true line is from the centre of the current row, and change row
// when that is more than half a pixel. Multiplied by twice the line's width, it is a whole number.
//
// Hint 3. For a tall line, let x and y trade places. Always walk from the left or top end, which
// settles the ties, and let the sideways step be 1 or -1. If you swap the ends, t runs backwards.
