// What the files of this folder share.
#ifndef APP_PIPELINE_VIRTUAL_TREE_H
#define APP_PIPELINE_VIRTUAL_TREE_H

#include "clipping/window.h"
#include "pipeline/virtual/virtual.h"
#include "rasterization/image_tree.h"
#include "shading/garcia.h"

// A face of modelview's output if that is flat, convex and small; otherwise one of its triangles.
enum { MOST_FACET_CORNERS = 8 };
typedef struct {
  uint32_t face;
  PwCorners corners; // all zero for the whole face
  int node;
  PwVec4 plane; // its front is positive
} Facet;

// A box round some facets that follow each other. Boxes are stored depth first.
typedef struct {
  PwBox box;
  uint32_t first, end; // facets
  uint32_t next;       // the first box that is not inside this one
  bool whole_object;
} FacetBox;

typedef struct {
  PwBox box;
  int outward; // 1 or -1 if it is closed, as its fronts face out or in; otherwise 0
  bool convex;
} Body;

typedef struct {
  LIST_OF(Facet) facets;
  LIST_OF(FacetBox) boxes;
  Body *bodies; // by node
} Facets;

void facets_create(Facets *facets, const Frame *frame);
void facets_destroy(Facets *facets);
// Returns how many corners it has.
int facet_vertices(const Frame *frame, const Facet *facet, PwVertex *vertices);

// Put it first in a larger struct to give it data.
typedef struct FacetVisitor FacetVisitor;
struct FacetVisitor {
  bool (*wants)(FacetVisitor *self, const Facet *facet);
  void (*visit)(FacetVisitor *self, uint32_t facet, PwVertex *clipped, int count,
                PwListener *listener);
};

// Visits what is left of each wanted facet inside the window.
void facets_in_window(const Frame *frame, const PwWindow *window, FacetVisitor *visitor,
                      PwListener *listener);

// Above 0 if the facet's front is towards a point, or with w = 0 a direction.
static inline float facet_faces(const Facet *facet, PwVec4 place) {
  return pw_dot(pw_xyz(facet->plane), pw_xyz(place)) + facet->plane.w * place.w;
}

// One light's shadows on one facet. If they are many, a grid over the facet lists them by cell.
typedef struct {
  uint32_t facet;
  int light;
  LIST_OF(PwVec3) points;
  LIST_OF(PwShadowPolygon) polygons;
  PwBox box;
  int cells; // a side; 0 without a grid
  uint32_t *first, *listed;
} Receiver;

struct VirtualTree {
  Facets facets;
  LIST_OF(PwVirtualImage) images;
  LIST_OF(PwOpenings) openings;
  PwImageTree tree; // of those two, once it is finished

  // Every image's polygons, in the order they were made. A vertex has its real position in eye
  // space, and its virtual one in clip space.
  LIST_OF(PwFace) faces;
  LIST_OF(PwVertex) vertices;
  LIST_OF(uint32_t) corners;
  LIST_OF(uint32_t) facet_of_face;
  Frame *view; // the frame, but with those as its clipped geometry, for texturing

  uint32_t *first_receiver; // by facet; its lights' follow. UINT32_MAX if it is in no image.
  LIST_OF(Receiver) receivers;
  LIST_OF(uint32_t) shadowed; // the receivers that have any shadows
  VirtualCounts counts;
};

// Each is false if the crew was cancelled.
bool grow_tree(Frame *frame);
bool cast_shadows(Frame *frame);
bool scan_tree(Frame *frame);

void replay_image(const Frame *frame, uint32_t index, PwListener *listener);
void replay_receiver(const Frame *frame, const Receiver *receiver, PwListener *listener);
void replay_virtual_pixel(const Frame *frame, PwPixel pixel, PwListener *listener);

// A shadow over a point of a face, or one with no points.
PwShadowPolygon shadow_at(const Frame *frame, uint32_t face, int light, PwVec3 point);

// Where the eye would have to be to see the real scene as it looks in the image.
PwVec4 image_viewpoint(const Frame *frame, const PwVirtualImage *image);

#endif
