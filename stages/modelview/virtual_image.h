// Virtual images: where things seem to be when seen in a flat mirror, or
// through a flat face of glass. Each is a matrix, so the ordinary pipeline can
// draw it.
//
// A plane is (a, b, c, d) with (a, b, c) of unit length, and a point's distance
// from it is plane·(x, y, z, 1).
#ifndef PW_MODELVIEW_VIRTUAL_IMAGE_H
#define PW_MODELVIEW_VIRTUAL_IMAGE_H

#include "common/geometry.h"
#include "common/step.h"

PwMat4 pw_mirror_image(PwVec4 plane, PwListener *listener);

// `ratio` is the index on the viewer's side over that on the far side. The
// first is right only for lines of sight near the normal; `cosine` is that of
// the steepest one, for the report.
PwMat4 pw_paraxial_image(PwVec4 plane, float ratio, float cosine,
                         PwListener *listener);
// Exact when every line of sight runs along the unit vector `sight`. False if
// they are totally reflected.
bool pw_parallel_image(PwVec4 plane, float ratio, PwVec3 sight, PwMat4 *matrix,
                       PwListener *listener);

// How deep a point one unit down truly seems, from an angle with this cosine.
// The paraxial matrix always says `ratio`. NaN past the critical angle.
double pw_apparent_depth(double ratio, double cosine);

// Moves a polygon to where it seems to be. `rank` counts the image's polygons.
void pw_make_virtual(const PwMat4 *virtual_from_real, PwVertex *polygon,
                     int count, uint32_t rank, PwListener *listener);

#endif
