// One scene under one set of options, and every buffer that the stages make from it.
//
// Stages run when asked for, on one thread at a time. Once a stage's `done` flag is set its
// buffers no longer change, so other threads may read them.
#ifndef APP_PIPELINE_FRAME_H
#define APP_PIPELINE_FRAME_H

#include "base/parallel.h"
#include "load/scene_file.h"
#include "pipeline/substitute.h"

typedef struct Bins Bins;
typedef struct Display Display;
typedef struct Maps Maps;
typedef struct RasterPlan RasterPlan;
typedef struct Shadows Shadows;
typedef struct VirtualTree VirtualTree;

enum { NO_FACE = -1, MOST_EXTRA_BUFFERS = 32 };

enum { MOST_PREVIEWS = 13 }; // see refinement.h

typedef struct {
  uint8_t bounces; // before the pixel's deepest ray
  uint8_t corners; // that adaptive supersampling traced
} PixelEffort;

// The ray tracer's output. The light and colour terms are those of each pixel's first hit.
typedef struct {
  int32_t *primitive, *rays, *tests;
  float *depth;
  PwLightBuffer light;
  PwColorBuffer colors;
  PwRayCounts counts;
  Display *display;     // or NULL
  PixelEffort *efforts; // NULL unless the extra buffers are wanted
  bool filters;         // the scene has textures, so bounced rays need their neighbours
  PwLamps lamps;        // for paths

  // Only for the methods that refine.
  PwEstimate *estimates;
  PwVec3 *previews[MOST_PREVIEWS];
  atomic_int passes; // that have finished
} TracedImage;

// The fragments of the pixels that blend. See blend.h.
typedef struct {
  PwBlendBuffer lists;
  PwShaded *light; // these two are by fragment
  PwVec3 *colors;
  PwVec3 *unmixed; // by pixel: the colour of its main sample alone
} Blend;

// Where each piece of a stage's work starts among its steps. See walk.h.
typedef struct {
  size_t piece_count;
  uint64_t *first_step;    // one more than there are pieces: the last is the total
  atomic_bool has_figures; // some of the steps do
  atomic_bool ready;
} StepIndex;

// The covered pixels, face by face: the order in which shading and texturing are stepped.
typedef struct {
  uint32_t *pixels;
  uint32_t *rank; // by pixel: its place in `pixels`
  size_t count;
} VisibleOrder;

typedef struct {
  LoadedScene *loaded;
  const PwScene *scene;
  Options options;
  Substitute *substitute; // or NULL
  Crew *crew;
  bool fast;         // the stages run as their twins in fast/
  bool picture_only; // and then fill only the colour, depth and primitive buffers
  bool wants_extras; // the buffers that only some algorithms have
  double load_ms, build_ms;

  // Known from the start.
  PwLayout layout;
  PwMat4 clip_from_eye;
  PwLightRig rig;
  bool blends;             // some pixels may show several surfaces
  PwSamplePattern pattern; // of supersampling and multisampling

  PwGeometry eye, clip, clipped;
  bool eye_from_dump;       // so the layout does not describe it
  PwGeometry lit;           // `clip`, with its corners lit if the interpolation needs that
  PwBoundedObject *bounded; // by node; NULL unless clipping tests bounding volumes
  PwRect *face_bounds;
  int most_input_corners, most_corners; // of any face before clipping, and after
  RasterPlan *plan;
  PwSampleBuffer samples; // where a pixel blends, its nearest or largest fragment
  Blend blend;
  uint64_t fragments;
  Shadows *shadows;
  Maps *maps;
  PwLightBuffer light;
  PwColorBuffer colors;
  Display *display; // these three are NULL unless the options need them
  PwTargets targets;
  PwSighting *sightings; // by pixel; NULL unless first hits come from the rasterizer
  TracedImage traced;
  VirtualTree *virtual_tree;
  TracedImage virtual_image;                // without counts of rays
  uint8_t *virtual_levels;                  // by pixel: the deepest image there
  float *extra_buffers[MOST_EXTRA_BUFFERS]; // see options/group.h
  atomic_bool done[MOST_STAGES];

  // Only the twins have these. The first two are by vertex.
  PwScreenVertex *screen;
  uint8_t *outcodes;
  Bins *bins;

  StepIndex steps[MOST_STAGES];
  VisibleOrder visible;
  PwAdjacency *adjacency; // by node; empty unless its normals were derived
} Frame;

// What the command line or the window adds to the scene's own settings.
typedef struct {
  PwSize size; // zero to keep the scene's
  const Setting *settings;
  size_t setting_count;
  Substitute *substitute;  // or NULL; it must outlive the frame
  bool fast, picture_only; // as in Frame, but only if the options have twins
} Overrides;

// NULL on failure. `crew` must outlive any work on the frame.
Frame *frame_create(const SceneSource *source, Overrides overrides, AssetCache *cache, Crew *crew,
                    Problem *problem);
void frame_destroy(Frame *frame);

// Runs the stage, and those before it that have not run. False if the crew was cancelled.
bool frame_run(Frame *frame, Stage stage);

// The stage whose colours are the picture.
Stage frame_final_stage(const Frame *frame);

// The seven stages, and Garcia's renderer if that is chosen.
static inline Stage frame_stage_count(const Frame *frame) {
  return frame->options.renderer == RENDERER_VIRTUAL ? MOST_STAGES : STAGE_COUNT;
}
// The output of a stage that is a renderer.
static inline const TracedImage *frame_image(const Frame *frame, Stage stage) {
  return stage == STAGE_VIRTUAL ? &frame->virtual_image : &frame->traced;
}
// Its colours, once it has run.
const PwVec3 *frame_picture(const Frame *frame);
// Throws away every stage's output but keeps the ray accelerator, to time another frame.
void frame_reset(Frame *frame);

// The image's size in the samples that are shaded, which is what a texture is filtered to.
PwSize frame_sample_grid(const Frame *frame);

int32_t frame_primitive_count(const Frame *frame);
// The node that a face of modelview's output belongs to.
int frame_node_of_face(const Frame *frame, uint32_t face);

bool frame_check_pixel(const Frame *frame, PwPixel pixel, Problem *problem);

// --- Each stage's part in frame_run, and in stepping ---

// Any thread that is about to call the frame's kits calls this first.
static inline void frame_enter(const Frame *frame) {
  substitute_in_force = frame->substitute;
}

// The colour as Options.encode would have it shown.
PwVec3 frame_develop(const Frame *frame, PwVec3 color);

void frame_light_corners(const Frame *frame, PwGeometry *geometry);
// A sample's finished colour: its texture, its light and the fog.
PwTextured frame_color_sample(const Frame *frame, const PwSample *sample, PwShaded shaded,
                              PwListener *listener);
bool frame_rasterize(Frame *frame);
bool frame_shade(Frame *frame);
bool frame_texture(Frame *frame);
bool frame_trace(Frame *frame);
// Makes whatever the rays' searches need and do not yet have.
bool frame_prepare_searches(Frame *frame);
// Whether whole frames of rays are left to the twins.
bool frame_traces_fast(const Frame *frame);
// Replaces the two buffers with ones that are yet to be filled.
void frame_allocate_terms(const Frame *frame, PwLightBuffer *light, PwColorBuffer *colors);
// One pixel, into as many of their arrays as there are.
void store_terms(const PwLightBuffer *light, const PwColorBuffer *colors, size_t index,
                 PwShaded shaded, PwTextured textured);
void add_ray_counts(PwRayCounts *sum, PwRayCounts more);
// Traces a pixel into frame->traced, and returns its rays.
PwRayCounts frame_store_traced(Frame *frame, PwPixel pixel);
void traced_image_destroy(TracedImage *image);

// What tracing one pixel gives.
typedef struct {
  PwTracer tracer;
  PwShaded shaded;
  PwTextured textured; // of the first hit, but with the whole pixel's colour
} TracedPixel;

TracedPixel frame_trace_pixel(const Frame *frame, PwPixel pixel, PwListener *listener);
// Unless the pixel is fresh, it keeps its first hit and adds to its counts.
void store_traced_pixel(Frame *frame, size_t index, const TracedPixel *traced, bool fresh);

#endif
