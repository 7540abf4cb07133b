// Rendering the scenery, a band of rows at a time.
#include "pipeline/map_tables.h"
#include "pipeline/spot.h"
#include "texturing/solid.h"
#include "ui/views/solid.h"

typedef struct {
  Task task;
  Solid *solid;
  const Scenery *scenery;
  PwGeometry clipped;
  PwRect *bounds;
  int most_corners;
} Rendering;

// Lines and points would be too thin to see, so each of their fragments counts three by three.
typedef struct {
  PwFragmentSink sink;
  PwDepthBuffer buffer;
} ThickSink;

static bool accept_thickly(PwFragmentSink *self, const PwFragment *fragment, PwListener *listener) {
  PwDepthBuffer *buffer = &((ThickSink *)self)->buffer;
  for (int i = 0; i < 9; i++) {
    PwFragment copy = {
        {fragment->pixel.x + i % 3 - 1, fragment->pixel.y + i / 3 - 1}, fragment->sample, 1};
    if (pw_rect_contains(buffer->samples->area, copy.pixel))
      buffer->sink.accept(&buffer->sink, &copy, listener);
  }
  return true;
}

// What the pixels of one triangle share.
typedef struct {
  uint32_t face, source;
  PwCorners which;
  PwVertex corners[3];
  const PwMaterial *material;
  const PwImage *image;
  const ObjectSpaces *object; // set if the material has maps
  PwVec3 albedo;
  bool survives;
  uint32_t wire;
} Patch;

static bool is_among_survivors(const Frame *frame, uint32_t face) {
  uint32_t found = pw_first_face_from_source(&frame->clipped, face);
  return found < frame->clipped.face_count && frame->clipped.faces[found].source == face;
}

static const PwImage *level_for(const PwTexture *texture, const PwFootprint *footprint) {
  const PwImage *levels = texture->levels;
  float level = pw_mip_level(footprint, (PwSize){levels[0].width, levels[0].height}, NULL);
  return &levels[level > 0 ? (int)pw_min(level, (float)texture->level_count - 1) : 0];
}

static Patch patch_of(const Rendering *rendering, const PwSample *sample) {
  const Frame *frame = rendering->scenery->frame;
  const SolidView *view = &rendering->solid->view;
  const PwFace *face = &rendering->clipped.faces[sample->face];
  const PwMaterial *material = &frame->scene->materials[face->material];
  PwRect bounds = rendering->bounds[sample->face];
  int span = bounds.right - bounds.left + bounds.bottom - bounds.top;
  Patch patch = {.face = sample->face,
                 .source = face->source,
                 .which = sample->corners,
                 .material = material,
                 // Glass and mirrors have little colour of their own, but must be seen.
                 .albedo = pw_along(
                     material->diffuse, (PwVec3){0.45F, 0.6F, 0.75F},
                     pw_min(material->reflect + material->transmit +
                                (material->maps.environment.type != PW_ENVIRONMENT_NONE ? 0.7F : 0),
                            1)),
                 .survives = is_among_survivors(frame, face->source),
                 .wire = rendering->scenery->simplified
                             ? 0
                             : (uint32_t)pw_clamp((float)(span - 16) * 0.9F, 0, 100)};
  if (face->corner_count < 3) // all outline, so that it shows even in grey
    patch.wire = 127;
  pw_face_triangle(&rendering->clipped, face, sample->corners, patch.corners);
  for (int i = 0; i < 3 && face->source >= view->moved.first && face->source < view->moved.end; i++)
    patch.corners[i].normal_eye =
        pw_transform_direction(&view->movement, patch.corners[i].normal_eye);
  if (material->maps.any && frame->maps) {
    patch.object = maps_object_of(frame, face->primitive);
  } else if (material->texture) {

    PwFootprint footprint =
        pw_sample_footprint(patch.corners, pw_grey(1.0F / 3), rendering->solid->size, NULL);
    patch.image = level_for(material->texture, &footprint);
  }
  return patch;
}

static uint32_t square_root_byte(float linear) {
  return (uint32_t)(255 * sqrtf(pw_clamp(linear, 0, 1)));
}

static PwVec3 nearest_texel(const PwImage *image, PwWrapping wrap, PwVec2 uv) {
  int x = pw_wrap(pw_texel_floor(uv.x * (float)image->width), image->width, wrap.u);
  int y = pw_wrap(pw_texel_floor(uv.y * (float)image->height), image->height, wrap.v);
  return image->texels[y * image->width + x];
}

// The pixel's share of the surface, in one of its object's spaces.
static PwPatch pixel_in(const PwMat4 *from_eye, const Patch *patch, PwVec3 w, PwSize size) {
  const PwVertex *v = patch->corners;
  Spot spot = {.corners = {v[0], v[1], v[2]}, .weights = w, .rates = pw_weight_rates(v, w, size)};
  PwPatch pixel = spot_position(&spot);
  return (PwPatch){pw_transform_point(from_eye, pixel.centre),
                   pw_transform_direction(from_eye, pixel.per_x),
                   pw_transform_direction(from_eye, pixel.per_y)};
}

static PwFootprint mapped_footprint(const Patch *patch, PwVec3 w, PwSize size) {
  const PwMapping *mapping = &patch->material->maps.mapping;
  PwVertex v[3] = {patch->corners[0], patch->corners[1], patch->corners[2]};
  if (mapping->type == PW_MAPPING_UV) {
    for (int i = 0; i < 3; i++)
      v[i].uv = pw_repeat_uv(mapping, v[i].uv);
    return pw_sample_footprint(v, w, size, NULL);
  }
  PwVec3 normal = pw_cross(pw_sub(v[1].position_eye, v[0].position_eye),
                           pw_sub(v[2].position_eye, v[0].position_eye));
  return pw_map_patch(mapping, pixel_in(&patch->object->proxy_from_eye, patch, w, size),
                      pw_transform_direction(&patch->object->normal_matrix, normal), NULL);
}

static PwVec3 texel_at(const Patch *patch, PwVec3 w, PwSize size) {
  const PwMaterial *material = patch->material;
  const PwVertex *v = patch->corners;
  if (patch->image)
    return nearest_texel(patch->image, material->wrap, pw_blend2(v[0].uv, v[1].uv, v[2].uv, w));
  if (patch->object && material->maps.solid.type != PW_SOLID_NONE)
    return pw_solid_texel(&material->maps.solid,
                          pixel_in(&patch->object->object_from_eye, patch, w, size), NULL);
  if (!patch->object || !material->texture)
    return pw_grey(1);
  PwFootprint footprint = mapped_footprint(patch, w, size);
  return nearest_texel(level_for(material->texture, &footprint), material->wrap, footprint.uv);
}

static SolidPixel shade(const Rendering *rendering, const Patch *patch, PwVec3 w) {
  const PwVertex *v = patch->corners;
  // Black is lifted, so that marks and the camera's lines show against a texture.
  PwVec3 texel = pw_mix3(texel_at(patch, w, rendering->solid->size), pw_grey(1), 0.16);
  PwVec3 color =
      pw_mul(pw_mul(patch->albedo, pw_blend(v[0].color, v[1].color, v[2].color, w)), texel);
  PwVec3 normal = pw_blend(v[0].normal_eye, v[1].normal_eye, v[2].normal_eye, w);
  float light = pw_is_zero(normal)
                    ? 0.3F
                    : 0.28F + 0.68F * fabsf(pw_dot(normal, rendering->solid->view.to_light)) /
                                  sqrtf(pw_dot(normal, normal));
  color = pw_scale(color, light);
  PwVec3 position = pw_blend(v[0].position_eye, v[1].position_eye, v[2].position_eye, w);
  bool survives =
      patch->survives &&
      pw_outcode(pw_transform(&rendering->scenery->frame->clip_from_eye, pw_point(position)),
                 NULL) == 0;
  return (SolidPixel){patch->source + 1,
                      patch->wire << SOLID_WIRE_SHIFT | (survives ? SOLID_SURVIVES : 0) |
                          square_root_byte(color.x) << 16 | square_root_byte(color.y) << 8 |
                          square_root_byte(color.z)};
}

static void shade_band(const Rendering *rendering, const PwSampleBuffer *samples) {
  Solid *solid = rendering->solid;
  SolidPixel *pixels = solid->pixels + pw_pixel_index(solid->size, (PwPixel){0, samples->area.top});
  size_t count =
      pw_pixel_count((PwSize){solid->size.width, samples->area.bottom - samples->area.top});
  Patch patch = {.material = NULL};
  for (size_t i = 0; i < count; i++) {
    pixels[i] = (SolidPixel){0};
    if (samples->primitive[i] == PW_NO_PRIMITIVE)
      continue;
    PwSample sample = pw_sample_at(samples, i);
    if (!patch.material || sample.face != patch.face || sample.corners.b != patch.which.b)
      patch = patch_of(rendering, &sample);
    pixels[i] = shade(rendering, &patch, sample.weights);
  }
}

static void render_band(const Task *task, size_t first, size_t end) {
  const Rendering *rendering = (const Rendering *)task;
  PwSize size = rendering->solid->size;
  PwRect band = {0, (int)first, size.width, (int)end};
  PwRect reach = {0, band.top - 1, band.right, band.bottom + 1};
  PwSampleBuffer samples;
  PwRasterizer rasterizer;
  require_memory(
      pw_samples_create(&samples, band) &&
      pw_rasterizer_create(&rasterizer, &pw_rasterization_kit, size, rendering->most_corners));
  ThickSink thick = {{accept_thickly}, pw_depth_buffer(&pw_rasterization_kit, &samples)};
  for (uint32_t face = 0; face < rendering->clipped.face_count; face++) {
    if (pw_rect_is_empty(pw_rect_overlap(rendering->bounds[face], reach)))
      continue;
    bool thin = rendering->clipped.faces[face].corner_count < 3;
    pw_rasterize_face(&rasterizer, &rendering->clipped, face, thin ? reach : band,
                      thin ? &thick.sink : &thick.buffer.sink, NULL);
  }
  shade_band(rendering, &samples);
  pw_rasterizer_destroy(&rasterizer);
  pw_samples_destroy(&samples);
}

static void move_faces(PwGeometry *geometry, const SolidView *view) {
  PwMat4 matrix = pw_multiply(view->clip_from_eye, view->movement);
  for (uint32_t i = 0; i < geometry->face_count; i++) {
    const PwFace *face = &geometry->faces[i];
    for (uint32_t k = 0; k < face->corner_count && face->source >= view->moved.first &&
                         face->source < view->moved.end;
         k++) {
      uint32_t vertex = geometry->corners[face->first_corner + k];
      geometry->position_clip[vertex] =
          pw_project_vertex(&matrix, geometry->position_eye[vertex], NULL);
    }
  }
}

static bool same_matrix(const PwMat4 *a, const PwMat4 *b) {
  for (int i = 0; i < 16; i++)
    if (a->m[i / 4][i % 4] != b->m[i / 4][i % 4])
      return false;
  return true;
}

static bool same_view(const SolidView *a, const SolidView *b) {
  return same_matrix(&a->clip_from_eye, &b->clip_from_eye) &&
         same_matrix(&a->movement, &b->movement) && a->moved.first == b->moved.first &&
         a->moved.end == b->moved.end && a->moved_alone == b->moved_alone;
}

// Two samples a pixel each way smooth the edges, if that is not too many.
static PwSize size_for(PwRect pixels, bool hurried) {
  PwSize size = {pw_max_int(pixels.right - pixels.left, 1),
                 pw_max_int(pixels.bottom - pixels.top, 1)};
  float budget = hurried ? 3e5F : 2.6e6F;
  float factor = sqrtf(budget / (float)pw_pixel_count(size));
  factor = factor >= 2 ? 2 : pw_min(factor, 1);
  return (PwSize){pw_max_int((int)((float)size.width * factor), 1),
                  pw_max_int((int)((float)size.height * factor), 1)};
}

void solid_render(Solid *solid, const Scenery *scenery, SolidView view, PwRect pixels,
                  bool hurried) {
  enum { ROWS_AT_A_TIME = 24 };
  PwSize sharp = size_for(pixels, false);
  PwSize size = size_for(pixels, hurried);
  bool unchanged = solid->pixels && solid->scenery == scenery && solid->serial == scenery->serial &&
                   same_view(&solid->view, &view);
  if (unchanged && ((solid->size.width == sharp.width && solid->size.height == sharp.height) ||
                    (solid->size.width == size.width && solid->size.height == size.height)))
    return;
  free(solid->pixels);
  *solid =
      (Solid){view, scenery, scenery->serial, size, NEW_ARRAY(SolidPixel, pw_pixel_count(size))};

  Rendering rendering = {.task = {render_band}, .solid = solid, .scenery = scenery};
  PwClippingKit kit = pw_clipping_kit;
  kit.cull = PW_CULL_NONE;
  PwGeometry projected;
  require_memory(pw_project(&scenery->geometry, &view.clip_from_eye, &projected));
  move_faces(&projected, &view);
  require_memory(pw_clip(&kit, &projected, &rendering.clipped));
  rendering.most_corners = pw_most_corners(&rendering.clipped);
  rendering.bounds = NEW_ARRAY(PwRect, rendering.clipped.face_count);
  for (uint32_t face = 0; face < rendering.clipped.face_count; face++) {
    uint32_t source = rendering.clipped.faces[face].source;
    if (!view.moved_alone || (source >= view.moved.first && source < view.moved.end))
      rendering.bounds[face] =
          pw_face_bounds(&pw_rasterization_kit, size, &rendering.clipped, face);
  }
  parallel_for(&(Crew){.threads = processor_count()}, (size_t)size.height, ROWS_AT_A_TIME,
               &rendering.task);
  free(rendering.bounds);
  pw_geometry_destroy(&rendering.clipped);
  pw_geometry_destroy(&projected);
}

void solid_destroy(Solid *solid) {
  free(solid->pixels);
  solid->pixels = NULL;
}
