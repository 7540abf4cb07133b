// Garcia's tree of virtual images, and turning it into pixels.
//
// Image 0 is what the eye sees directly. A polygon of any image that is a
// mirror, or glass, is the window of another. Hidden polygons stay in the tree:
// only the masks decide what shows.
#ifndef PW_RASTERIZATION_IMAGE_TREE_H
#define PW_RASTERIZATION_IMAGE_TREE_H

#include "rasterization/antialias.h"

enum { PW_NO_IMAGE = -1, PW_MASK_SAMPLES = 16 };

typedef struct {
  int32_t parent;
  uint32_t window; // a face of the parent's
  int32_t window_primitive;
  int level; // 1 for image 0
  bool refracted;
  float share;  // of its window's colour
  float weight; // of the pixel's
  PwMat4 virtual_from_real, real_from_virtual;

  PwPolygons polygons; // their faces are numbered through the whole tree
  uint32_t *order;     // front to back
  uint32_t count;
  PwPolygonBins bins; // only if there are many
} PwVirtualImage;

// The images that are seen in one face.
typedef struct {
  int32_t reflected, refracted;
} PwOpenings;

typedef struct {
  PwVirtualImage *images; // depth first
  PwOpenings *openings;   // by face
  uint32_t count;
} PwImageTree;

// Reports the start of an image's making, and its end. `window` is on the
// screen.
void pw_open_image(const PwImageTree *tree, uint32_t image,
                   const PwScreenOutline *window, PwListener *listener);
void pw_close_image(const PwImageTree *tree, uint32_t image,
                    PwListener *listener);

// One polygon at one pixel. Each sample has a weight, which is 0 if it is not
// the polygon's.
typedef struct {
  const PwVirtualImage *image;
  uint32_t polygon;
  const PwSubpixel *samples;
  const float *weights;
  int count;
} PwMaskedPolygon;

// Put it first in a larger struct to give it data. `shade` is the polygon's own
// colour, with its shadows.
typedef struct PwImageShader PwImageShader;
struct PwImageShader {
  float (*opacity)(PwImageShader *self, PwMaskedPolygon part,
                   PwListener *listener);
  PwVec3 (*shade)(PwImageShader *self, PwMaskedPolygon part,
                  PwListener *listener);
};

typedef struct {
  const PwImageTree *tree;
  PwImageShader *shader;
  PwVec3 background;
  int side; // of a mask: 1 or 4
  PwPixel pixel;
  int deepest; // the scan fills this in
} PwImageScan;

PwVec3 pw_scan_images(PwImageScan *scan, PwListener *listener);

#endif
