#include "pipeline/frame.h"

#include "pipeline/blend.h"
#include "pipeline/bounds.h"
#include "pipeline/budget.h"
#include "pipeline/display.h"
#include "pipeline/extra_buffers.h"
#include "pipeline/fast/fast.h"
#include "pipeline/lighting.h"
#include "pipeline/maps.h"
#include "pipeline/virtual/virtual.h"
#include "pipeline/walk.h"

#include <assert.h>
#include <string.h>

_Thread_local Substitute *substitute_in_force;

static bool apply_settings(Options *options, const Setting *settings, size_t count,
                           const char *file, Problem *problem) {
  for (size_t i = 0; i < count; i++)
    if (!options_set(options, settings[i].key, settings[i].value, (Place){file, settings[i].line},
                     problem))
      return false;
  return true;
}

typedef struct {
  SceneOptions loader;
  Options *options;
  const Overrides *overrides;
} Settler;

static bool settle_options(SceneOptions *self, const LoadedScene *loaded, Problem *problem) {
  const Settler *settler = (const Settler *)self;
  return apply_settings(settler->options, loaded->settings.items, loaded->settings.count,
                        loaded->path, problem) &&
         apply_settings(settler->options, settler->overrides->settings,
                        settler->overrides->setting_count, "--set", problem);
}

// Where the user last set either option, if anywhere.
static Place place_of_conflict(Conflict conflict, const Setting *settings, size_t count,
                               const char *file, Place otherwise) {
  while (count-- > 0)
    if (strcmp(settings[count].key, conflict.key) == 0 ||
        (conflict.other_key && strcmp(settings[count].key, conflict.other_key) == 0))
      return (Place){file, settings[count].line};
  return otherwise;
}

static bool check_combination(const Options *options, const LoadedScene *loaded,
                              Overrides overrides, Problem *problem) {
  Conflict conflict = options_conflict(options, &loaded->scene);
  if (!conflict.why)
    return true;
  Place place = place_of_conflict(conflict, loaded->settings.items, loaded->settings.count,
                                  loaded->path, IN_FILE(loaded->path));
  place = place_of_conflict(conflict, overrides.settings, overrides.setting_count, "--set", place);
  PwText other = conflict.other_key
                     ? pw_text("%s=%s", conflict.other_key,
                               options_get(options, option_find(conflict.other_key)).text)
                     : pw_text("this scene");
  return FAIL(problem, place, "%s=%s cannot be used with %s. %s", conflict.key,
              options_get(options, option_find(conflict.key)).text, other.text, conflict.why);
}

static void place_camera_and_nodes(Frame *frame) {
  const PwScene *scene = frame->scene;
  frame_enter(frame);
  frame->clip_from_eye = pw_camera_projection(&frame->options.projection, &scene->camera,
                                              pw_aspect(scene->size), NULL);
  require_memory(pw_layout_create(&frame->layout, &frame->options.modelview, scene) &&
                 pw_light_rig_create(&frame->rig, &frame->options.shading, scene,
                                     &frame->layout.eye_from_world));
}

Frame *frame_create(const SceneSource *source, Overrides overrides, AssetCache *cache, Crew *crew,
                    Problem *problem) {
  double start = clock_milliseconds();
  Options options = options_default();
  Settler settler = {{settle_options, &options.modelview}, &options, &overrides};
  LoadedScene *loaded = scene_load_with(source, overrides.size, &settler.loader, cache, problem);
  if (!loaded)
    return NULL;
  if (!check_combination(&options, loaded, overrides, problem) ||
      !budget_check(&options, loaded, overrides, problem)) {
    scene_destroy(loaded);
    return NULL;
  }
  if (options.renderer != RENDERER_RAYTRACE)
    scene_warn_of_stand_ins(loaded);
  Frame *frame = NEW(Frame);
  frame->loaded = loaded;
  frame->scene = &loaded->scene;
  frame->options = options;
  frame->substitute = overrides.substitute;
  if (frame->substitute)
    frame->substitute->install(&frame->options);
  frame->crew = crew;
  frame->fast = overrides.fast && !frame->substitute && options_have_twins(&options, frame->scene);
  frame->picture_only = frame->fast && overrides.picture_only;
  frame->wants_extras = !overrides.picture_only;
  frame->blends = options_blend(&options, frame->scene);
  if (method_takes_samples(&options.method))
    require_memory(
        pw_sampling_create(&frame->pattern, options.method.pattern, options.method.samples));
  frame->load_ms = clock_milliseconds() - start;
  place_camera_and_nodes(frame);
  return frame;
}

static void discard_outputs(Frame *frame) {
  walk_forget(frame);
  fast_forget(frame);
  extra_buffers_destroy(frame);
  traced_image_destroy(&frame->traced);
  traced_image_destroy(&frame->virtual_image);
  virtual_destroy(frame->virtual_tree);
  free(frame->virtual_levels);
  frame->virtual_tree = NULL;
  frame->virtual_levels = NULL;
  free(frame->sightings);
  frame->sightings = NULL;
  display_destroy(frame->display);
  shadows_destroy(frame->shadows);
  frame->display = NULL;
  frame->shadows = NULL;
  pw_color_buffer_destroy(&frame->colors);
  pw_light_buffer_destroy(&frame->light);
  blend_destroy(&frame->blend);
  raster_plan_destroy(frame->plan);
  frame->plan = NULL;
  pw_samples_destroy(&frame->samples);
  free(frame->face_bounds);
  frame->face_bounds = NULL;
  free(frame->bounded);
  frame->bounded = NULL;
  pw_geometry_destroy(&frame->clipped);
  pw_geometry_destroy(&frame->lit);
  pw_geometry_destroy(&frame->clip);
  pw_geometry_destroy(&frame->eye);
  pw_light_rig_destroy(&frame->rig);
  pw_layout_destroy(&frame->layout);
  for (Stage stage = 0; stage < MOST_STAGES; stage++)
    frame->done[stage] = false;
}

void frame_reset(Frame *frame) {
  discard_outputs(frame);
  place_camera_and_nodes(frame);
}

void frame_destroy(Frame *frame) {
  if (!frame)
    return;
  discard_outputs(frame);
  pw_targets_destroy(&frame->targets);
  maps_destroy(frame->maps);
  pw_sampling_destroy(&frame->pattern);
  scene_destroy(frame->loaded);
  free(frame);
}

PwVec3 frame_develop(const Frame *frame, PwVec3 color) {
  PwEncoding encoding = frame->scene->encoding;
  float channels[3] = {color.x, color.y, color.z};
  for (int i = 0; frame->options.encode && i < 3; i++) {
    float stored = (float)frame->options.encode(channels[i], encoding) / 255;
    channels[i] = encoding == PW_ENCODING_SRGB ? pw_srgb_decode(stored) : stored;
  }
  return (PwVec3){channels[0], channels[1], channels[2]};
}

typedef struct {
  Task task;
  const Frame *frame;
  const PwGeometry *geometry;
  PwLighting *light;
} LightTask;

static void light_faces(const Task *self, size_t first, size_t end) {
  const LightTask *task = (const LightTask *)self;
  frame_enter(task->frame);
  for (const PwFace *face = &task->geometry->faces[first]; first < end; first++, face++)
    pw_light_corners(&task->frame->rig, task->geometry, face, &task->light[face->first_corner],
                     NULL);
}

void frame_light_corners(const Frame *frame, PwGeometry *geometry) {
  if (frame->options.shading.interpolation == PW_INTERPOLATE_PHONG || geometry->corner_light)
    return;
  PwLighting *light = NEW_ARRAY(PwLighting, geometry->corner_count);
  Crew crew = {.threads = frame->crew->threads}; // which nobody can cancel half way
  parallel_for(&crew, geometry->face_count, 2048,
               &(LightTask){{light_faces}, frame, geometry, light}.task);
  geometry->corner_light = light;
  geometry->owns.corner_light = true;
}

void frame_allocate_terms(const Frame *frame, PwLightBuffer *light, PwColorBuffer *colors) {
  size_t count = pw_pixel_count(frame->scene->size);
  pw_light_buffer_destroy(light);
  pw_color_buffer_destroy(colors);
  colors->color = UNSET_ARRAY(PwVec3, count);
  if (frame->picture_only)
    return;
  *colors = (PwColorBuffer){UNSET_ARRAY(PwVec2, count), UNSET_ARRAY(float, count),
                            UNSET_ARRAY(PwVec3, count), colors->color};
  *light = (PwLightBuffer){UNSET_ARRAY(PwVec3, count), UNSET_ARRAY(PwVec3, count),
                           UNSET_ARRAY(PwVec3, count), UNSET_ARRAY(PwVec3, count)};
}

void store_terms(const PwLightBuffer *light, const PwColorBuffer *colors, size_t index,
                 PwShaded shaded, PwTextured textured) {
  colors->color[index] = textured.color;
  if (colors->texel) {
    pw_shaded_store(light, index, shaded);
    pw_textured_store(colors, index, textured);
  }
}

static bool run_modelview(Frame *frame) {
  if (frame->fast)
    return fast_modelview(frame);
  require_memory(pw_modelview(frame->scene, &frame->layout, &frame->eye));
  return true;
}

static bool run_projection(Frame *frame) {
  if (frame->fast)
    return fast_project(frame);
  require_memory(pw_project(&frame->eye, &frame->clip_from_eye, &frame->clip));
  return true;
}

static bool run_clipping(Frame *frame) {
  pw_geometry_destroy(&frame->lit);
  frame->lit = pw_geometry_borrow(&frame->clip);
  frame_light_corners(frame, &frame->lit);
  if (frame->fast)
    return fast_clip(frame);
  frame->most_input_corners = pw_most_corners(&frame->clip);
  free(frame->bounded);
  frame->bounded = bound_objects(frame);
  require_memory(
      pw_clip_objects(&frame->options.clipping, &frame->lit, frame->bounded, &frame->clipped));
  return true;
}

bool frame_run(Frame *frame, Stage stage) {
  static bool (*const run[MOST_STAGES])(Frame *) = {run_modelview,   run_projection, run_clipping,
                                                    frame_rasterize, frame_shade,    frame_texture,
                                                    frame_trace,     virtual_run};
  assert(stage < MOST_STAGES);
  if (frame->done[stage])
    return true;
  if (stage > STAGE_MODELVIEW && !frame_run(frame, stage_input(stage)))
    return false;
  frame_enter(frame);
  frame->done[stage] =
      !frame->crew->cancelled && run[stage](frame) && extra_buffers_fill(frame, stage);
  return frame->done[stage];
}

Stage frame_final_stage(const Frame *frame) {
  return renderer_stage(frame->options.renderer);
}

const PwVec3 *frame_picture(const Frame *frame) {
  Stage stage = frame_final_stage(frame);
  return (stage_is_renderer(stage) ? &frame_image(frame, stage)->colors : &frame->colors)->color;
}

PwSize frame_sample_grid(const Frame *frame) {
  int side = frame->options.method.antialias == pw_supersample ? frame->pattern.side : 1;
  return (PwSize){frame->scene->size.width * side, frame->scene->size.height * side};
}

int32_t frame_primitive_count(const Frame *frame) {
  return frame->layout.nodes[frame->scene->node_count].first_primitive;
}

int frame_node_of_face(const Frame *frame, uint32_t face) {
  int low = 0;
  for (int high = frame->scene->node_count; high - low > 1;) {
    int middle = (low + high) / 2;
    *(frame->layout.nodes[middle].first.faces <= face ? &low : &high) = middle;
  }
  return low;
}

bool frame_check_pixel(const Frame *frame, PwPixel pixel, Problem *problem) {
  PwSize size = frame->scene->size;
  return pw_rect_contains(pw_whole_image(size), pixel) ||
         FAIL(problem, IN_FILE(frame->loaded->path),
              "pixel %d,%d is outside its %dx%d image. Choose from 0,0 to %d,%d.", pixel.x, pixel.y,
              size.width, size.height, size.width - 1, size.height - 1);
}
