// Puts the texel and the light together into a pixel's colour.
#include "texturing/texturing.h"

#include "texturing/steps.h"

const PwTexturingKit pw_texturing_kit = {
    .wrap = pw_wrap,
    .mip_level = pw_mip_level,
    .filter = pw_trilinear,
    .nearest_texel = pw_nearest_texel,
    .bilinear_taps = pw_bilinear_taps,
    .combine = pw_combine,
};

// The highlight bounces off the top of the surface, so it is not tinted.
PwVec3 pw_combine(PwVec3 texel, PwVec3 vertex_color, PwLighting light) {
  PwVec3 matte = pw_add(light.ambient, light.diffuse);
  PwVec3 tinted = pw_mul(pw_mul(texel, vertex_color), matte);
  return pw_add(tinted, light.specular);
}

PwVec3 pw_color_point(const PwTexturingKit *kit, const PwVec3 *texel,
                      PwVec3 vertex_color, PwLighting light,
                      PwListener *listener) {
  PwVec3 tint = texel ? *texel : pw_grey(1);
  PwVec3 color = kit->combine(tint, vertex_color, light);
  PW_STEP(listener, pw_step_color, PW_NAMED("textured", (bool)(texel != NULL)),
          PW_NAMED("texel", tint), PW_VAR(vertex_color),
          PW_NAMED("matte", pw_add(light.ambient, light.diffuse)),
          PW_NAMED("specular", light.specular), PW_VAR(color));
  return color;
}

PwTextured pw_texture_point(const PwTexturingKit *kit,
                            const PwMaterial *material,
                            const PwFootprint *footprint, PwVec3 vertex_color,
                            PwLighting light, PwListener *listener) {
  const PwTexture *texture = material->texture;
  PwTextured result = {.uv = footprint->uv, .texel = pw_grey(1)};
  if (texture) {
    PwSampler sampler = {kit, texture, material->wrap};
    PwSize size = {texture->levels[0].width, texture->levels[0].height};
    result.texel = kit->filter(&sampler, footprint, listener);
    result.mip = pw_clamp(kit->mip_level(footprint, size, NULL), 0,
                          (float)(texture->level_count - 1));
  }

  result.color = pw_color_point(kit, texture ? &result.texel : NULL,
                                vertex_color, light, listener);
  return result;
}

PwTextured pw_texture_sample(const PwTexturingKit *kit,
                             const PwMaterial *materials, PwSize image,
                             const PwGeometry *geometry, const PwSample *sample,
                             PwLighting light, PwListener *listener) {
  const PwFace *face = &geometry->faces[sample->face];
  const PwMaterial *material = &materials[face->material];
  PwVertex corners[3];
  pw_face_triangle(geometry, face, sample->corners, corners);
  PwFootprint footprint =
      kit->affine && material->texture
          ? pw_affine_footprint(corners, sample->weights, image, listener)
          : pw_sample_footprint(corners, sample->weights, image,
                                material->texture ? listener : NULL);
  PwVec3 vertex_color = pw_blend(corners[0].color, corners[1].color,
                                 corners[2].color, sample->weights);
  return pw_texture_point(kit, material, &footprint, vertex_color, light,
                          listener);
}
