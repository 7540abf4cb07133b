// From a dump's lists back to the stages' buffers.
#include "load/dump.h"

#include "base/memory.h"
#include "clipping/clipping.h"
#include "common/mesh.h"
#include "load/limits.h"

static PwLighting read_light(Dump *dump, DumpEntry entry) {
  PwLighting light;
  light.ambient = dump_vec3(dump, entry, "ambient", true, pw_grey(0));
  light.diffuse = dump_vec3(dump, entry, "diffuse", true, pw_grey(0));
  light.specular = dump_vec3(dump, entry, "specular", true, pw_grey(0));
  return light;
}

static void read_vertex(Dump *dump, DumpEntry entry, DumpContext context, PwGeometry *geometry,
                        uint32_t slot) {
  double numbers[4] = {0, 0, 0, 1};
  if (context.eye_from_clip) {
    dump_numbers(dump, entry, "position", true, numbers, 4);
    PwVec4 clip = {(float)numbers[0], (float)numbers[1], (float)numbers[2], (float)numbers[3]};
    geometry->position_clip[slot] = clip;
    geometry->position_eye[slot] =
        dump_vec3(dump, entry, "eye", false, pw_xyz(pw_transform(context.eye_from_clip, clip)));
  } else {
    geometry->position_eye[slot] = dump_vec3(dump, entry, "position", true, pw_grey(0));
  }
  geometry->normal_eye[slot] = dump_vec3(dump, entry, "normal", false, pw_grey(0));
  geometry->color[slot] = dump_vec3(dump, entry, "color", false, pw_grey(1));
  if (dump_numbers(dump, entry, "uv", false, numbers, 2))
    geometry->uv[slot] = (PwVec2){(float)numbers[0], (float)numbers[1]};
  if (geometry->corner_light)
    geometry->corner_light[slot] = read_light(dump, entry);
  geometry->corners[slot] = slot;
}

static int32_t read_material(Dump *dump, DumpEntry entry, DumpContext context, int32_t primitive) {
  double material = 0;
  if (dump_indices(dump, entry, "material", false, &material, 1, context.material_count))
    return (int32_t)material;
  uint32_t face = pw_faces_of_primitive(context.original, primitive).first;
  bool known =
      face < context.original->face_count && context.original->faces[face].primitive == primitive;
  return known ? context.original->faces[face].material : 0;
}

// For a dump that does not say.
static bool is_back_facing(const PwGeometry *geometry, const PwFace *face) {
  PwVertex *vertices = NEW_ARRAY(PwVertex, face->corner_count);
  for (int i = 0; i < face->corner_count; i++)
    vertices[i] = pw_face_vertex(geometry, face, i);
  bool back = pw_facing(vertices, face->corner_count) < 0;
  free(vertices);
  return back;
}

static void read_face(Dump *dump, DumpEntry entry, DumpContext context, PwGeometry *geometry,
                      uint32_t first_corner) {
  const json_t *vertices = json_object_get(entry.object, "vertices");
  double id = 0;
  dump_indices(dump, entry, "id", true, &id, 1, INT32_MAX);
  PwFace *face = &geometry->faces[entry.index];
  *face = (PwFace){.first_corner = first_corner,
                   .corner_count = (uint16_t)json_array_size(vertices),
                   .primitive = dump->failed ? 0 : (int32_t)id,
                   .source = (uint32_t)entry.index};
  face->material = read_material(dump, entry, context, face->primitive);
  const json_t *back = json_object_get(entry.object, "back_facing");
  for (entry.vertex = 0; entry.vertex < face->corner_count; entry.vertex++) {
    entry.object = json_array_get(vertices, (size_t)entry.vertex);
    read_vertex(dump, entry, context, geometry, first_corner + (uint32_t)entry.vertex);
  }
  if (context.eye_from_clip)
    face->back_facing = json_is_boolean(back) ? json_is_true(back) : is_back_facing(geometry, face);
}

static void read_sphere(Dump *dump, DumpEntry entry, DumpContext context, PwSphere *sphere) {
  double id = 0;
  double entries[16] = {0};
  if (!dump_indices(dump, entry, "id", true, &id, 1, INT32_MAX) ||
      !dump_numbers(dump, entry, "matrix", true, entries, 16))
    return;
  sphere->primitive = (int32_t)id;
  sphere->material = read_material(dump, entry, context, sphere->primitive);
  for (int i = 0; i < 16; i++)
    sphere->eye_from_object.m[i / 4][i % 4] = (float)entries[i];
}

static PwQuadric read_quadric(Dump *dump, DumpEntry entry, bool required) {
  double n[10] = {0};
  dump_numbers(dump, entry, "equation", required, n, 10);
  return (PwQuadric){{(float)n[0], (float)n[1], (float)n[2]},
                     {(float)n[3], (float)n[4], (float)n[5]},
                     {(float)n[6], (float)n[7], (float)n[8]},
                     (float)n[9]};
}

// `deepest` is the depth that the entry before allows.
static PwForm read_form(Dump *dump, DumpEntry entry, int deepest) {
  const char *name = json_string_value(json_object_get(entry.object, "type"));
  int type = name ? find_choice(name, pw_form_names + 1) + 1 : PW_FORM_NONE;
  double depth = 0;
  double top = 0;
  if (type == PW_FORM_NONE)
    dump_fail(dump, entry, "type", "is not a kind of shape. %s",
              advise_choice(name ? name : "", pw_form_names + 1).text);
  dump_indices(dump, entry, "depth", false, &depth, 1, pw_min_int(deepest, DEEPEST_OBJECT) + 1);
  if (dump_numbers(dump, entry, "top", false, &top, 1) && (top < 0 || top > 1))
    dump_fail(dump, entry, "top", "is %g. Keep it from 0 to 1.", top);
  if (type == PW_FORM_MESH && depth == 0)
    dump_fail(dump, entry, "depth", "is 0, but a mesh is listed only as a part. Leave it out.");
  if (dump->failed)
    return (PwForm){0};
  return (PwForm){.type = (PwFormType)type,
                  .depth = (int)depth,
                  .open = json_is_true(json_object_get(entry.object, "open")),
                  .inside_out = json_is_true(json_object_get(entry.object, "inside_out")),
                  .top = (float)top,
                  .quadric = read_quadric(dump, entry, type == PW_FORM_QUADRIC)};
}

static void read_shape(Dump *dump, DumpEntry entry, DumpContext context, PwExactShape *shape) {
  PwSphere placed = {0};
  read_sphere(dump, entry, context, &placed);
  PwForm before = entry.index > 0 ? shape[-1].form : (PwForm){0};
  PwForm form = read_form(dump, entry, before.depth + pw_is_combination(before.type));
  double count = !pw_is_combination(form.type);
  dump_indices(dump, entry, "count", false, &count, 1, INT32_MAX - placed.primitive);
  if (!dump->failed)
    *shape = (PwExactShape){form, placed.eye_from_object, placed.primitive, (int32_t)count,
                            placed.material};
}

static DumpEntry entry_of(const json_t *list, const char *name, size_t index) {
  return (DumpEntry){json_array_get(list, index), name, index, -1};
}

static uint32_t count_corners(Dump *dump, const json_t *faces, int most) {
  size_t total = 0;
  for (size_t i = 0; i < json_array_size(faces) && !dump->failed; i++) {
    DumpEntry entry = entry_of(faces, "primitives", i);
    size_t count = json_array_size(dump_list(dump, entry, "vertices", true));
    if (count < 1 || count > (size_t)most)
      dump_fail(dump, entry, "vertices",
                "has %zu entries. Give it from 1 to %d, or leave the primitive out.", count, most);
    total += count;
  }
  return dump->failed ? 0 : (uint32_t)total;
}

bool dump_read_geometry(Dump *dump, DumpContext context, PwGeometry *geometry) {
  DumpEntry top = {.object = dump->root};
  const json_t *faces = dump_list(dump, top, "primitives", true);
  const json_t *spheres = dump_list(dump, top, "spheres", false);
  const json_t *shapes = dump_list(dump, top, "shapes", false);
  uint32_t corners = count_corners(dump, faces, context.clipped ? UINT16_MAX : PW_MAX_FACE_CORNERS);
  if (dump->failed)
    return false;
  require_memory(
      pw_geometry_create(geometry, (PwGeometryCounts){corners, (uint32_t)json_array_size(faces),
                                                      corners, (uint32_t)json_array_size(spheres),
                                                      (uint32_t)json_array_size(shapes)}));
  geometry->owns.position_clip = geometry->owns.corner_light = true;
  if (context.eye_from_clip)
    geometry->position_clip = NEW_ARRAY(PwVec4, corners);
  const json_t *first_vertex =
      json_array_get(json_object_get(json_array_get(faces, 0), "vertices"), 0);
  if (context.clipped && json_object_get(first_vertex, "diffuse"))
    geometry->corner_light = NEW_ARRAY(PwLighting, corners);

  uint32_t first_corner = 0;
  for (uint32_t i = 0; i < geometry->face_count && !dump->failed; i++) {
    read_face(dump, entry_of(faces, "primitives", i), context, geometry, first_corner);
    first_corner += geometry->faces[i].corner_count;
  }
  for (uint32_t i = 0; i < geometry->sphere_count; i++)
    read_sphere(dump, entry_of(spheres, "spheres", i), context, &geometry->spheres[i]);
  for (uint32_t i = 0; i < geometry->shape_count && !dump->failed; i++)
    read_shape(dump, entry_of(shapes, "shapes", i), context, &geometry->shapes[i]);
  return !dump->failed;
}

bool dump_read_size(Dump *dump, PwSize *size) {
  DumpEntry top = {.object = dump->root};
  double width = 0;
  double height = 0;
  if (!dump_indices(dump, top, "width", true, &width, 1, LONGEST_IMAGE_SIDE + 1) ||
      !dump_indices(dump, top, "height", true, &height, 1, LONGEST_IMAGE_SIDE + 1))
    return false;
  *size = (PwSize){(int)width, (int)height};
  return check_image_size(size->width, size->height, IN_FILE(dump->path), dump->problem);
}

static PwSample read_surface(Dump *dump, DumpEntry entry, const PwGeometry *geometry) {
  double face = 0;
  double corners[3] = {0, 0, 0};
  double depth = 0;
  if (!dump_indices(dump, entry, "piece", true, &face, 1, geometry->face_count) ||
      !dump_indices(dump, entry, "corners", true, corners, 3,
                    geometry->faces[(size_t)face].corner_count))
    return (PwSample){.primitive = PW_NO_PRIMITIVE};
  dump_numbers(dump, entry, "depth", true, &depth, 1);
  return (PwSample){.primitive = geometry->faces[(size_t)face].primitive,
                    .face = (uint32_t)face,
                    .corners = {(uint16_t)corners[0], (uint16_t)corners[1], (uint16_t)corners[2]},
                    .depth = (float)depth,
                    .weights = dump_vec3(dump, entry, "weights", true, pw_grey(0))};
}

static PwShaded read_shaded(Dump *dump, DumpEntry entry) {
  return (PwShaded){dump_vec3(dump, entry, "normal", false, pw_grey(0)), read_light(dump, entry)};
}

static bool read_pixel(Dump *dump, DumpEntry entry, const PwSampleBuffer *samples, size_t *index) {
  double pixel[2] = {0, 0};
  if (!dump_indices(dump, entry, "pixel", true, pixel, 2, LONGEST_IMAGE_SIDE))
    return false;
  PwPixel place = {(int)pixel[0], (int)pixel[1]};
  if (!pw_rect_contains(samples->area, place))
    dump_fail(dump, entry, "pixel", "is outside the %d by %d image. Count from 0.",
              samples->area.right, samples->area.bottom);
  *index = pw_sample_index(samples, place);
  return !dump->failed;
}

static void read_sample(Dump *dump, DumpEntry entry, const PwGeometry *geometry,
                        PwSampleBuffer *samples, PwLightBuffer *light) {
  size_t index = 0;
  double overdraw = 1;
  if (!read_pixel(dump, entry, samples, &index))
    return;
  PwSample sample = read_surface(dump, entry, geometry);
  dump_indices(dump, entry, "overdraw", false, &overdraw, 1, INT32_MAX);
  if (dump->failed)
    return;
  sample.overdraw = (int32_t)overdraw;
  pw_sample_store(samples, index, sample);
  if (light)
    pw_shaded_store(light, index, read_shaded(dump, entry));
}

static PwBlendFragment read_fragment(Dump *dump, DumpEntry entry, const PwGeometry *geometry) {
  double share = 1;
  double at[2] = {0.5, 0.5};
  PwSample sample = read_surface(dump, entry, geometry);
  dump_numbers(dump, entry, "share", true, &share, 1);
  dump_numbers(dump, entry, "at", false, at, 2);
  return (PwBlendFragment){sample, (float)share, {(float)at[0], (float)at[1]}};
}

// The samples may come in any order, so they are counted first. Of two for one pixel, the later
// stands, as it does in the sample buffer.
bool dump_read_fragments(Dump *dump, const PwGeometry *geometry, const PwSampleBuffer *samples,
                         PwBlendBuffer *lists, PwShaded **light) {
  const json_t *list = json_object_get(dump->root, "samples");
  size_t pixels = pw_pixel_count((PwSize){samples->area.right, samples->area.bottom});
  size_t *entries = NEW_ARRAY(size_t, pixels);
  lists->first = NEW_ARRAY(uint32_t, pixels + 1);
  size_t index = 0;
  for (size_t i = 0;
       i < json_array_size(list) && read_pixel(dump, entry_of(list, "samples", i), samples, &index);
       i++) {
    entries[index] = i;
    lists->first[index + 1] = (uint32_t)json_array_size(
        dump_list(dump, entry_of(list, "samples", i), "fragments", false));
  }
  for (size_t i = 0; i < pixels; i++)
    lists->first[i + 1] += lists->first[i];
  lists->fragments = NEW_ARRAY(PwBlendFragment, lists->first[pixels]);
  if (light)
    *light = NEW_ARRAY(PwShaded, lists->first[pixels]);
  for (size_t i = 0; i < pixels; i++)
    for (uint32_t k = lists->first[i]; k < lists->first[i + 1] && !dump->failed; k++) {
      DumpEntry entry = entry_of(list, "samples", entries[i]);
      entry.vertex = (int)(k - lists->first[i]);
      entry.object =
          json_array_get(json_object_get(entry.object, "fragments"), (size_t)entry.vertex);
      lists->fragments[k] = read_fragment(dump, entry, geometry);
      if (light)
        (*light)[k] = read_shaded(dump, entry);
    }
  free(entries);
  return !dump->failed;
}

bool dump_read_samples(Dump *dump, const PwGeometry *geometry, PwSampleBuffer *samples,
                       PwLightBuffer *light) {
  PwSize size;
  const json_t *list = dump_list(dump, (DumpEntry){.object = dump->root}, "samples", true);
  if (!dump_read_size(dump, &size))
    return false;
  require_memory(pw_samples_create(samples, pw_whole_image(size)) &&
                 (!light || pw_light_buffer_create(light, pw_pixel_count(size))));
  for (size_t i = 0; i < json_array_size(list) && !dump->failed; i++)
    read_sample(dump, entry_of(list, "samples", i), geometry, samples, light);
  return !dump->failed;
}
