// Rasterization is a few passes, each a row of pieces: faces to draw, turns of a sort, regions,
// rows or pixels. A whole frame and the stepper run the very same pieces.
#ifndef APP_PIPELINE_RASTER_PLAN_H
#define APP_PIPELINE_RASTER_PLAN_H

#include "pipeline/frame.h"
#include "rasterization/visibility.h"

typedef struct {
  int64_t face;   // of the clipped geometry, or NO_FACE
  PwRect bounds;  // holds every pixel that it may change
  bool one_pixel; // all its steps are about that
} RasterPiece;

// Room to run any piece. Each thread needs its own.
typedef struct {
  const Frame *frame;
  PwRasterizer rasterizer;
  PwPixelWork pixel;
} RasterTools;

void raster_tools_create(RasterTools *tools, const Frame *frame);
void raster_tools_destroy(RasterTools *tools);

typedef struct RasterPass RasterPass;
struct RasterPass {
  size_t count;
  RasterPiece (*describe)(const Frame *frame, const RasterPass *pass, size_t piece);
  void (*run)(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
              PwFragmentSink *sink, PwListener *listener);
  // What becomes of a fragment. The number of its steps must not depend on `samples`. NULL if the
  // pass draws nothing.
  bool (*keep)(const Frame *frame, PwSampleBuffer *samples, const PwFragment *fragment,
               PwListener *listener);
  // Makes the whole frame's pass, if running each piece on bands of rows is not the way.
  bool (*run_all)(Frame *frame, RasterPass *pass);
  bool makes_veils;
  uint32_t *items;  // by piece: a face, node or pixel; NULL if that is the piece's own number
  PwDrawFace *draw; // for a pass of faces
};

// Newell's list as it was at the start of a piece, which is `turns` turns long.
typedef struct {
  PwNewell list;
  uint32_t polygon_count, turns;
} NewellStart;

enum { MOST_PASSES = 5 };

struct RasterPlan {
  RasterPass passes[MOST_PASSES];
  int pass_count;
  uint32_t *writer; // by pixel: the last piece that changed it; NULL if pieces are faces

  // Each method uses some of these.
  PwPolygons polygons;
  LIST_OF(uint32_t) order; // back to front
  LIST_OF(NewellStart) newell;
  PwBsp bsp;
  PwWarnock warnock;
  PwPolygonBins bins;
  float *opaque_depth; // by pixel
};

// Makes frame->plan, which takes all the sorting that the options ask for, and draws it.
// False if the crew was cancelled.
bool raster_plan_create(Frame *frame);
bool raster_plan_draw(Frame *frame);
void raster_plan_destroy(RasterPlan *plan);

// Whether every face is simply drawn into the depth buffer, so that piece n is face n.
bool raster_is_plain(const Frame *frame);

size_t raster_piece_count(const Frame *frame);
// Turns a piece of the stage into a piece of the pass that it returns.
const RasterPass *raster_pass_of(const Frame *frame, size_t *piece);
RasterPiece raster_piece(const Frame *frame, size_t piece);
// Its bounds alone, quickly enough to go through a million.
static inline PwRect raster_piece_bounds(const Frame *frame, size_t piece) {
  return frame->plan->writer ? raster_piece(frame, piece).bounds : frame->face_bounds[piece];
}

// The piece that last changed the pixel. False if none did.
bool raster_piece_of_pixel(const Frame *frame, PwPixel pixel, size_t *piece);

static inline size_t pass_item(const RasterPass *pass, size_t piece) {
  return pass->items ? pass->items[piece] : piece;
}

// --- For the files of this folder. The functions add passes, and are false if cancelled. ---

RasterPass *plan_add(Frame *frame, RasterPass pass);
// Reports the progress of a loop that cannot be shared among threads.
bool plan_goes_on(const Frame *frame, double done, double total);

typedef enum {
  OPAQUE_POLYGONS = 1,
  HARD_LINES = 2, // points too
  VEILS = 4,      // transparent faces, and smooth lines
  ALL_FACES = 7,
} FaceKinds;

FaceKinds face_kind(const Frame *frame, uint32_t face);
void plan_faces(Frame *frame, FaceKinds kinds, PwDrawFace *draw);
void plan_veils(Frame *frame, FaceKinds kinds, PwDrawFace *draw);
void plan_hiding_depths(Frame *frame);

// These three fill in the order, which plan_painting then paints.
bool plan_painter(Frame *frame);
bool plan_newell(Frame *frame);
bool plan_bsp(Frame *frame);
void plan_painting(Frame *frame);
bool keep_painted(const Frame *frame, PwSampleBuffer *samples, const PwFragment *fragment,
                  PwListener *listener);

bool plan_warnock(Frame *frame);
bool plan_scan_lines(Frame *frame);
void plan_antialiasing(Frame *frame);

#endif
