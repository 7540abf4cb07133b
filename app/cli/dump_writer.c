#include "cli/dump_writer.h"

#include "cli/json.h"
#include "load/dump.h"
#include "pipeline/blend.h"

static void begin_list(const char *key) {
  printf(",\n \"%s\": [", key);
}

static void print_entry(json_t *entry, bool first) {
  fputs(first ? "\n  " : ",\n  ", stdout);
  json_print(entry);
}

static void end_list(void) {
  fputs("\n ]", stdout);
}

static void set_light(json_t *object, PwLighting light) {
  json_object_set_new(object, "ambient", json_of_vec3(light.ambient));
  json_object_set_new(object, "diffuse", json_of_vec3(light.diffuse));
  json_object_set_new(object, "specular", json_of_vec3(light.specular));
}

static json_t *json_of_vertex(const PwVertex *vertex, Stage stage, bool lit) {
  PwVec4 clip = vertex->position_clip;
  json_t *object = json_object();
  if (stage != STAGE_MODELVIEW)
    json_object_set_new(object, "position",
                        json_of_floats((const float[]){clip.x, clip.y, clip.z, clip.w}, 4));
  json_object_set_new(object, stage == STAGE_MODELVIEW ? "position" : "eye",
                      json_of_vec3(vertex->position_eye));
  json_object_set_new(object, "normal", json_of_vec3(vertex->normal_eye));
  json_object_set_new(object, "uv", json_of_vec2(vertex->uv));
  json_object_set_new(object, "color", json_of_vec3(vertex->color));
  if (lit)
    set_light(object, vertex->light);
  return object;
}

static void print_faces(const PwGeometry *geometry, Stage stage) {
  begin_list("primitives");
  for (uint32_t i = 0; i < geometry->face_count; i++) {
    const PwFace *face = &geometry->faces[i];
    json_t *entry = json_pack("{si si}", "id", face->primitive, "material", face->material);
    json_t *vertices = json_array();
    for (int corner = 0; corner < face->corner_count; corner++) {
      PwVertex vertex = pw_face_vertex(geometry, face, corner);
      json_array_append_new(vertices,
                            json_of_vertex(&vertex, stage, geometry->corner_light != NULL));
    }
    if (stage >= STAGE_CLIPPING)
      json_object_set_new(entry, "back_facing", json_boolean(face->back_facing));
    json_object_set_new(entry, "vertices", vertices);
    print_entry(entry, i == 0);
  }
  end_list();
}

static void print_spheres(const PwGeometry *geometry) {
  begin_list("spheres");
  for (uint32_t i = 0; i < geometry->sphere_count; i++) {
    const PwSphere *sphere = &geometry->spheres[i];
    PwValue matrix = pw_matrix_value("", sphere->eye_from_object);
    print_entry(json_pack("{si si so}", "id", sphere->primitive, "material", sphere->material,
                          "matrix", json_of_floats(matrix.as.numbers, 16)),
                i == 0);
  }
  end_list();
}

static json_t *json_of_shape(const PwExactShape *shape) {
  const PwForm *form = &shape->form;
  PwValue matrix = pw_matrix_value("", shape->eye_from_object);
  json_t *entry =
      json_pack("{ss si si si si so}", "type", pw_form_names[form->type], "depth", form->depth,
                "id", shape->primitive, "count", shape->primitive_count, "material",
                shape->material, "matrix", json_of_floats(matrix.as.numbers, 16));
  if (form->open)
    json_object_set_new(entry, "open", json_true());
  if (form->inside_out)
    json_object_set_new(entry, "inside_out", json_true());
  if (form->type == PW_FORM_CONE)
    json_object_set_new(entry, "top", json_of_float(form->top));
  const PwQuadric *q = &form->quadric;
  const float terms[10] = {q->squares.x,  q->squares.y, q->squares.z, q->products.x, q->products.y,
                           q->products.z, q->linear.x,  q->linear.y,  q->linear.z,   q->constant};
  if (form->type == PW_FORM_QUADRIC)
    json_object_set_new(entry, "equation", json_of_floats(terms, 10));
  return entry;
}

static void print_shapes(const PwGeometry *geometry) {
  begin_list("shapes");
  for (uint32_t i = 0; i < geometry->shape_count; i++)
    print_entry(json_of_shape(&geometry->shapes[i]), i == 0);
  end_list();
}

static void set_sample(json_t *entry, const PwSample *sample) {
  json_object_set_new(entry, "depth", json_of_float(sample->depth));
  json_object_set_new(entry, "piece", json_integer(sample->face));
  json_object_set_new(entry, "corners",
                      json_pack("[iii]", sample->corners.a, sample->corners.b, sample->corners.c));
  json_object_set_new(entry, "weights", json_of_vec3(sample->weights));
}

static void set_shaded(json_t *entry, PwShaded shaded) {
  json_object_set_new(entry, "normal", json_of_vec3(shaded.normal_eye));
  set_light(entry, shaded.light);
}

static json_t *json_of_fragments(const Frame *frame, Stage stage, FragmentRange range) {
  json_t *list = json_array();
  for (uint32_t i = range.first; i < range.end; i++) {
    const PwBlendFragment *fragment = &frame->blend.lists.fragments[i];
    json_t *entry = json_pack("{si so so}", "primitive", fragment->sample.primitive, "share",
                              json_of_float(fragment->share), "at", json_of_vec2(fragment->at));
    set_sample(entry, &fragment->sample);
    if (stage == STAGE_SHADING)
      set_shaded(entry, frame->blend.light[i]);
    json_array_append_new(list, entry);
  }
  return list;
}

static void set_raster_fields(json_t *entry, const Frame *frame, Stage stage, size_t index) {
  PwSample sample = pw_sample_at(&frame->samples, index);
  if (stage == STAGE_TEXTURING) {
    json_object_set_new(entry, "uv", json_of_vec2(frame->colors.uv[index]));
    json_object_set_new(entry, "mip", json_of_float(frame->colors.mip[index]));
    json_object_set_new(entry, "texel", json_of_vec3(frame->colors.texel[index]));
    json_object_set_new(entry, "color", json_of_vec3(frame->colors.color[index]));
    return;
  }
  set_sample(entry, &sample);
  json_object_set_new(entry, "overdraw", json_integer(sample.overdraw));
  if (stage == STAGE_SHADING)
    set_shaded(entry, pw_shaded_at(&frame->light, index));
  FragmentRange range = blend_range(frame, index);
  if (range.first < range.end)
    json_object_set_new(entry, "fragments", json_of_fragments(frame, stage, range));
}

// A wide filter or a dither can change a pixel that nothing covers.
static bool shows_background(const Frame *frame, Stage stage, size_t index) {
  const PwColorBuffer *colors =
      stage_is_renderer(stage) ? &frame_image(frame, stage)->colors : &frame->colors;
  return stage < STAGE_TEXTURING ||
         pw_is_zero(pw_sub(colors->color[index], frame->scene->background));
}

static void print_samples(const Frame *frame, Stage stage) {
  const TracedImage *traced = stage_is_renderer(stage) ? frame_image(frame, stage) : NULL;
  const int32_t *primitives = traced ? traced->primitive : frame->samples.primitive;
  bool first = true;
  begin_list("samples");
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size) && !ferror(stdout); i++) {
    if (primitives[i] == PW_NO_PRIMITIVE && shows_background(frame, stage, i))
      continue;
    json_t *entry = json_pack("{so si}", "pixel", json_of_pixel(pw_pixel_at(frame->scene->size, i)),
                              "primitive", primitives[i]);
    if (traced) {
      json_object_set_new(entry, "depth", json_of_float(traced->depth[i]));
      json_object_set_new(entry, "normal", json_of_vec3(traced->light.normal_eye[i]));
      json_object_set_new(entry, "color", json_of_vec3(traced->colors.color[i]));
    } else {
      set_raster_fields(entry, frame, stage, i);
    }
    print_entry(entry, first);
    first = false;
  }
  end_list();
}

void dump_print(const Frame *frame, Stage stage) {
  const PwScene *scene = frame->scene;
  printf("{\"version\": %d, \"stage\": \"%s\"", DUMP_FORMAT_VERSION, stage_names[stage]);
  if (stage_has_pixels(stage))
    printf(", \"width\": %d, \"height\": %d", scene->size.width, scene->size.height);
  if (stage >= STAGE_TEXTURING) {
    fputs(", \"background\": ", stdout);
    json_print(json_of_vec3(scene->background));
  } else {
    const PwGeometry *const geometries[] = {&frame->eye, &frame->clip, &frame->clipped};
    print_faces(geometries[pw_min_int(stage, STAGE_CLIPPING)], stage);
  }
  if (stage == STAGE_MODELVIEW) {
    print_spheres(&frame->eye);
    print_shapes(&frame->eye);
  }
  if (stage_has_pixels(stage))
    print_samples(frame, stage);
  puts("}");
}
