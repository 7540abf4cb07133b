// The twin of lighting.c and texturing.c.
#include "pipeline/fast/lanes/surface.h"

INLINE Floats lobe_of(const Frame *frame, Surfaces *surfaces, Mask lanes, Vec3s to_light,
                      Floats incidence, float shininess) {
  Floats cosine;
  if (frame->options.shading.lobe == pw_phong_lobe) {
    cosine = dot(sub(scale(surfaces->normal, 2 * incidence), to_light), surfaces->to_eye);
  } else {
    Mask unusual = {0};
    cosine = dot(surfaces->normal, roughly_unit(add(to_light, surfaces->to_eye), &unusual));
    surfaces->unusual |= unusual & lanes;
  }
  lanes &= cosine > 0;
  return any(lanes)
             ? only(lanes, power_of_2(shininess * log_2(clamp(cosine, all_of(1e-37F), all_of(1)))))
             : all_of(0);
}

INLINE void add_light(const Frame *frame, const PwLight *source, const PwMaterial *material,
                      Surfaces *surfaces, Mask lanes, ShadowTests *shadows, Colors *sum) {
  Vec3s to_light;
  Floats distance = all_of(INFINITY);
  Mask unusual = {0};
  if (source->type == PW_LIGHT_DIRECTIONAL) {
    to_light = all_of3(pw_normalize(pw_negate(source->direction)));
  } else if (shadows) { // a shadow's edge turns on the last bit
    to_light = sub(all_of3(source->position), surfaces->position);
    distance = length_of(to_light);
    to_light = divide(to_light, distance);
  } else {
    to_light = roughly_unit(sub(all_of3(source->position), surfaces->position), &unusual);
  }
  Floats cosine = dot(surfaces->normal, to_light);
  // A highlight is cut off where the light grazes, so there the last bit matters too.
  if (!shadows)
    surfaces->unusual |= lanes & (unusual | ((absolute(cosine) < 1e-6F) & (cosine != 0)));
  lanes &= cosine > 0;
  if (shadows && any(lanes))
    lanes &= ~shadows->blocked(shadows, lanes, &to_light, distance);
  if (!any(lanes))
    return;
  sum->diffuse = add(sum->diffuse,
                     scale(all_of3(pw_mul(source->color, material->diffuse)), only(lanes, cosine)));
  if (frame->options.shading.lobe && !pw_is_zero(material->specular))
    sum->specular =
        add(sum->specular,
            scale(all_of3(pw_mul(source->color, material->specular)),
                  lobe_of(frame, surfaces, lanes, to_light, cosine, material->shininess)));
}

static void color_material(const Frame *frame, const PwMaterial *material, Surfaces *surfaces,
                           Mask lanes, ShadowTests *shadows, Colors *colors) {
  colors->ambient = all_of3(pw_mul(frame->scene->ambient, material->ambient));
  colors->diffuse = colors->specular = all_of3(pw_grey(0));
  for (int light = 0; light < frame->scene->light_count; light++)
    add_light(frame, &frame->rig.lights_eye[light], material, surfaces, lanes, shadows, colors);
  colors->texel = all_of3(pw_grey(1));
  colors->mip = all_of(0);
  if (material->texture)
    TWIN(filter_texture)(frame->options.texturing.filter, material, surfaces, lanes, colors);
  colors->color =
      add(mul(mul(colors->texel, surfaces->vertex_color), add(colors->ambient, colors->diffuse)),
          colors->specular);
}

// A material at a time. Nearly always there is only one.
void TWIN(color_surfaces)(const Frame *frame, Surfaces *surfaces, ShadowTests *shadows,
                          Colors *colors) {
  Mask left = surfaces->lanes;
  for (bool first = true; any(left); first = false) {
    int32_t material = surfaces->material[first_lane(left)];
    Mask lanes = left & (surfaces->material == material);
    Colors more;
    color_material(frame, &frame->scene->materials[material], surfaces, lanes, shadows,
                   first ? colors : &more);
    if (!first)
      *colors = (Colors){choose3(lanes, more.ambient, colors->ambient),
                         choose3(lanes, more.diffuse, colors->diffuse),
                         choose3(lanes, more.specular, colors->specular),
                         choose3(lanes, more.texel, colors->texel),
                         choose3(lanes, more.color, colors->color),
                         choose(lanes, more.mip, colors->mip)};
    left &= ~lanes;
  }
}

INLINE void store_run(PwVec3 *array, Vec3s value, LaneRun run) {
  if (run.count == LANES)
    store3(array + run.index, value, 0, LANES);
  else
    store3(array + run.index, value, run.first, run.count);
}

void TWIN(store_colors)(const Frame *frame, const Surfaces *surfaces, const Colors *colors,
                        const PwLightBuffer *light, const PwColorBuffer *buffer, LaneRun run) {
  Mask lanes = surfaces->lanes;
  store_run(buffer->color, choose3(lanes, colors->color, all_of3(frame->scene->background)), run);
  if (!buffer->texel)
    return;
  Vec3s zero = all_of3(pw_grey(0));
  store_run(light->normal_eye, choose3(lanes, surfaces->normal, zero), run);
  store_run(light->ambient, choose3(lanes, colors->ambient, zero), run);
  store_run(light->diffuse, choose3(lanes, colors->diffuse, zero), run);
  store_run(light->specular, choose3(lanes, colors->specular, zero), run);
  store_run(buffer->texel, choose3(lanes, colors->texel, zero), run);
  Floats u = only(lanes, surfaces->footprint.u);
  Floats v = only(lanes, surfaces->footprint.v);
  Floats mip = only(lanes, colors->mip);
  for (int i = 0; i < run.count; i++) {
    buffer->uv[run.index + (size_t)i] = (PwVec2){u[run.first + i], v[run.first + i]};
    buffer->mip[run.index + (size_t)i] = mip[run.first + i];
  }
}

void TWIN(store_background)(const Frame *frame, const PwLightBuffer *light,
                            const PwColorBuffer *buffer, size_t index, size_t count) {
  const PwVec3 background = frame->scene->background;
  PwVec3 *color = buffer->color + index;
  for (size_t i = 0; i < count; i++)
    color[i] = background;
  if (!buffer->texel)
    return;
  PwVec3 *const terms[] = {light->normal_eye, light->ambient, light->diffuse, light->specular,
                           buffer->texel};
  for (size_t i = 0; i < COUNT_OF(terms); i++)
    memset(terms[i] + index, 0, count * sizeof(PwVec3));
  memset(buffer->uv + index, 0, count * sizeof(PwVec2));
  memset(buffer->mip + index, 0, count * sizeof(float));
}
