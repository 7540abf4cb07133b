// Steps are never stored. A stage's work is cut into pieces, each small enough to run again at
// once, and an index says at which step each piece starts:
//
//   modelview           the camera; then each node, followed by its faces
//   projection          the matrix; then each face
//   clipping            each face
//   rasterization       each face that survived, or whatever its passes have: see raster/plan.h
//   shading             the shadow passes, if any; then each covered pixel, face by face
//   texturing           those pixels; then, to blend or dither them, each pixel row by row
//   raytracing          each pixel, row by row
//   virtual-image       each image, each shadowed polygon, and each pixel
#ifndef APP_PIPELINE_WALK_H
#define APP_PIPELINE_WALK_H

#include "pipeline/raster/replay.h"

// Runs the stage and counts its steps. False if the crew was cancelled.
bool walk_index(Frame *frame, Stage stage);
// Frees all that walk_index made.
void walk_forget(Frame *frame);

// Room to replay one stage's pieces. Each thread needs its own.
typedef struct {
  const Frame *frame;
  Stage stage;
  PwClipper clipper;
  RasterReplay raster;
} Replayer;

// `region` matters only to rasterization; see raster/replay.h.
void replayer_create(Replayer *replayer, const Frame *frame, Stage stage, PwRect region);
void replayer_destroy(Replayer *replayer);

// Runs a piece. Its steps are numbered on from listener->next.
void replayer_run(Replayer *replayer, size_t piece, PwListener *listener);

// What a piece is about. In ray tracing the primitive is the one that the eye ray hits.
PwSubject piece_subject(const Frame *frame, Stage stage, size_t piece);

// The face of modelview's output that a piece works on, or NO_FACE.
int64_t piece_face(const Frame *frame, Stage stage, size_t piece);
// For the first three stages, the other way round.
size_t piece_of_face(const Frame *frame, Stage stage, uint32_t face);
// Modelview's piece for a node's own matrices.
size_t piece_of_node(const Frame *frame, int node);
// The node that a piece of modelview belongs to; -1 for the camera's.
int node_of_piece(const Frame *frame, size_t piece);
// For the last three stages. False if the stage does nothing for that pixel.
bool piece_of_pixel(const Frame *frame, Stage stage, PwPixel pixel, size_t *piece);

// --- Each stage's part in the above ---

void replay_modelview(Replayer *replayer, size_t piece, PwListener *listener);
void replay_projection(Replayer *replayer, size_t piece, PwListener *listener);
void replay_clipping(Replayer *replayer, size_t piece, PwListener *listener);
void replay_shading(Replayer *replayer, size_t piece, PwListener *listener);
void replay_texturing(Replayer *replayer, size_t piece, PwListener *listener);

// For shading and texturing: where the covered pixels start among the pieces, how many pieces
// there are in all, and a piece's pixel if it has one.
size_t first_surface_piece(const Frame *frame, Stage stage);
size_t surface_piece_count(const Frame *frame, Stage stage);
bool pixel_of_surface_piece(const Frame *frame, Stage stage, size_t piece, size_t *index);
// Whether texturing ends with a piece for every pixel.
bool frame_finishes_pixels(const Frame *frame);

// The rest need the stage's index.

static inline uint64_t step_count(const Frame *frame, Stage stage) {
  return frame->steps[stage].first_step[frame->steps[stage].piece_count];
}

size_t piece_of_step(const Frame *frame, Stage stage, uint64_t step);

// Runs a piece with its steps numbered as in the whole stage.
void replay_piece(Replayer *replayer, size_t piece, PwListener *listener);

#endif
