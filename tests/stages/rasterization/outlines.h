// Random concave polygons, and what is inside them by a method that the stages do not use.
#ifndef TESTS_STAGES_RASTERIZATION_OUTLINES_H
#define TESTS_STAGES_RASTERIZATION_OUTLINES_H

#include "support/random.h"

enum { MOST_OUTLINE_CORNERS = 24 };

typedef struct {
  PwVec2 points[MOST_OUTLINE_CORNERS];
  int count;
} Outline;

// Of either winding and never touching itself, with whole coordinates from 0 to `side`. A small
// side gives many corners that are in line.
Outline outline_random(Random *random, int side);

// By counting the edges that lie to one side of the point.
bool outline_holds(const Outline *outline, double x, double y);

double outline_distance(const Outline *outline, double x, double y);

#endif
