// Scans the tree into pixels, and lends the scan the shading and texturing stages.
#include "pipeline/display.h"
#include "pipeline/lighting.h"
#include "pipeline/maps.h"
#include "pipeline/virtual/tree.h"
#include "shading/shadows.h"

typedef struct {
  PwImageShader shader;
  const Frame *frame;
  // The polygon of the direct view that has most of the pixel.
  float largest;
  PwSample sample;
  PwVec3 position;
  PwShaded shaded;
  PwTextured textured;
} PixelShader;

static PwVec3 real_position(const Frame *frame, const PwSample *sample) {
  const VirtualTree *tree = frame->virtual_tree;
  const PwVertex *v = &tree->vertices.items[tree->faces.items[sample->face].first_corner];
  return pw_blend(v[sample->corners.a].position_eye, v[sample->corners.b].position_eye,
                  v[sample->corners.c].position_eye, sample->weights);
}

// A polygon is shaded once for a pixel, in the middle of its samples.
static PwSample middle_sample(PwMaskedPolygon part) {
  int64_t x = 0;
  int64_t y = 0;
  int count = 0;
  for (int i = 0; i < part.count; i++)
    if (part.weights[i] > 0) {
      x += part.samples[i].x;
      y += part.samples[i].y;
      count++;
    }
  PwSubpixel middle =
      count > 0 ? (PwSubpixel){(int32_t)(x / count), (int32_t)(y / count)} : part.samples[0];
  return pw_polygon_sample(&part.image->polygons, part.polygon, middle);
}

// Lighting is done where the point really is, for an eye that has been moved to suit.
static PwSurfacePoint surface_point(const Frame *frame, const PwVirtualImage *image,
                                    const PwSample *sample) {
  const VirtualTree *tree = frame->virtual_tree;
  const PwFace *face = &tree->faces.items[sample->face];
  const PwVertex *v = &tree->vertices.items[face->first_corner];
  PwVec3 position = real_position(frame, sample);
  PwVec3 normal = pw_blend(v[sample->corners.a].normal_eye, v[sample->corners.b].normal_eye,
                           v[sample->corners.c].normal_eye, sample->weights);
  normal = pw_is_zero(normal)
               ? pw_xyz(tree->facets.facets.items[tree->facet_of_face.items[sample->face]].plane)
               : pw_normalize(normal);
  return (PwSurfacePoint){position, face->back_facing ? pw_negate(normal) : normal,
                          pw_normalize(pw_towards(image_viewpoint(frame, image), position))};
}

static const PwMaterial *material_of(const Frame *frame, PwMaskedPolygon part) {
  return &frame->scene->materials
              [frame->virtual_tree->faces
                   .items[pw_triangle_of(&part.image->polygons, part.polygon)->sample.face]
                   .material];
}

static float opacity_of(PwImageShader *self, PwMaskedPolygon part, PwListener *listener) {
  const Frame *frame = ((PixelShader *)self)->frame;
  float head_on = material_of(frame, part)->transparency;
  if (head_on == 0)
    return 1;
  PwSample sample = middle_sample(part);
  PwSurfacePoint point = surface_point(frame, part.image, &sample);
  return 1 - pw_garcia_transparency(head_on, pw_dot(point.normal, point.to_eye),
                                    frame->options.virtual_image.edge_power, listener);
}

typedef struct {
  PwShadowFinder finder;
  const Frame *frame;
  PwMaskedPolygon part;
  PwVec3 middle;
  int light;
} SampleShadows;

static PwShadowPolygon find_shadow(PwShadowFinder *self, int index) {
  const SampleShadows *shadows = (const SampleShadows *)self;
  PwMaskedPolygon part = shadows->part;
  PwVec3 point = shadows->middle;
  if (part.count > 1) {
    PwSample sample = pw_polygon_sample(&part.image->polygons, part.polygon, part.samples[index]);
    point = real_position(shadows->frame, &sample);
  }
  return shadow_at(shadows->frame, pw_triangle_of(&part.image->polygons, part.polygon)->sample.face,
                   shadows->light, point);
}

typedef struct {
  PwVisibility visibility;
  SampleShadows shadows;
} PartVisibility;

static float share_of_light(PwVisibility *self, PwBeam beam, PwListener *listener) {
  SampleShadows *shadows = &((PartVisibility *)self)->shadows;
  shadows->light = beam.light;
  return pw_share_outside_shadows(&shadows->finder, shadows->part.weights, shadows->part.count,
                                  listener);
}

static PwVec3 shade(PwImageShader *self, PwMaskedPolygon part, PwListener *listener) {
  PixelShader *shader = (PixelShader *)self;
  const Frame *frame = shader->frame;
  const Frame *view = frame->virtual_tree->view;
  PwSample sample = middle_sample(part);
  PwSurfacePoint point = surface_point(frame, part.image, &sample);
  pw_about_primitive(listener, sample.primitive);
  point.normal = bend_sample_normal(view, &sample, point.normal, listener);
  PartVisibility shadows = {{share_of_light}, {{find_shadow}, frame, part, point.position, 0}};
  PwShaded shaded = {point.normal, pw_sum_lights(&frame->rig, material_of(frame, part), point,
                                                 &shadows.visibility, listener)};
  PwTextured textured = texture_sample(view, &sample, shaded, listener);

  float share = 0;
  for (int i = 0; i < part.count; i++)
    share += part.weights[i];
  if (part.image->level == 1 && share > shader->largest)
    *shader = (PixelShader){shader->shader, frame, share, sample, point.position, shaded, textured};
  return textured.color;
}

// Returns the deepest level that it reached.
static int scan_pixel(const Frame *frame, PwPixel pixel, PixelShader *shader,
                      PwListener *listener) {
  *shader = (PixelShader){.shader = {opacity_of, shade},
                          .frame = frame,
                          .sample = {.primitive = PW_NO_PRIMITIVE, .depth = 1}};
  PwImageScan scan = {&frame->virtual_tree->tree,
                      &shader->shader,
                      frame->scene->background,
                      frame->options.method.antialias ? 4 : 1,
                      pixel,
                      0};
  PwVec3 color = pw_scan_images(&scan, listener);
  if (shader->sample.primitive != PW_NO_PRIMITIVE)
    color = fog_color(frame, shader->position, color, listener);
  shader->textured.color = frame_develop(frame, color);
  return scan.deepest;
}

void replay_virtual_pixel(const Frame *frame, PwPixel pixel, PwListener *listener) {
  PixelShader shader;
  scan_pixel(frame, pixel, &shader, listener);
  if (frame->virtual_image.display)
    display_replay(frame->virtual_image.display, pixel, listener);
}

typedef struct {
  Task task;
  Frame *frame;
} ScanTask;

static void scan_pixels(const Task *self, size_t first, size_t end) {
  Frame *frame = ((const ScanTask *)self)->frame;
  TracedImage *image = &frame->virtual_image;
  frame_enter(frame);
  for (size_t i = first; i < end; i++) {
    PixelShader shader;
    frame->virtual_levels[i] =
        (uint8_t)scan_pixel(frame, pw_pixel_at(frame->scene->size, i), &shader, NULL);
    image->primitive[i] = shader.sample.primitive;
    image->depth[i] = pw_min(shader.sample.depth, 1);
    store_terms(&image->light, &image->colors, i, shader.shaded, shader.textured);
  }
}

bool scan_tree(Frame *frame) {
  enum { PIXELS_AT_A_TIME = 512 };
  size_t count = pw_pixel_count(frame->scene->size);
  TracedImage *image = &frame->virtual_image;
  traced_image_destroy(image);
  free(frame->virtual_levels);
  frame->virtual_levels = UNSET_ARRAY(uint8_t, count);
  image->primitive = UNSET_ARRAY(int32_t, count);
  image->depth = UNSET_ARRAY(float, count);
  frame_allocate_terms(frame, &image->light, &image->colors);
  return parallel_for(frame->crew, count, PIXELS_AT_A_TIME,
                      &(ScanTask){{scan_pixels}, frame}.task) &&
         (!display_is_on(&frame->options) ||
          (image->display = display_create(frame, image->colors.color)));
}
