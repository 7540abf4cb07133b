#include "pipeline/hit_shader.h"

#include "pipeline/lighting.h"
#include "pipeline/maps.h"
#include "pipeline/refinement.h"
#include "pipeline/spot.h"

// Textures are fixed to an object where it stands at time 0.
static PwHit at_rest(const PixelJob *job, const PwHit *hit) {
  const PwTracer *tracer = &job->result.tracer;
  PwHit resting = *hit;
  if (tracer->targets->motion)
    resting.point.position = pw_sub(
        hit->point.position, pw_target_shift(tracer->targets, hit->target, tracer->place.time));
  return resting;
}

// Like light_hit, but with the lights and the object where this sample has them.
static PwShaded light_random_hit(PixelJob *job, const PwHit *hit, PwShadowTest *shadows,
                                 PwListener *listener) {
  PwHit resting = at_rest(job, hit);
  PwSurfacePoint point = hit->point;
  point.normal = bend_hit_normal(job->frame, &resting, listener);
  PwLightRig rig = job->frame->rig;
  for (int i = 0; job->sampled_lights && i < rig.scene->light_count; i++) {
    const PwLight *light = &rig.lights_eye[i];
    job->sampled_lights[i] =
        light->radius > 0
            ? pw_sample_light(light, point.position, job->result.tracer.place.light, listener)
            : *light;
  }
  if (job->sampled_lights)
    rig.lights_eye = job->sampled_lights;

  // Ambient light is a guess at the bounced light, which paths find for themselves.
  PwScene scene = *rig.scene;
  if (job->frame->options.raytracing.method == PW_METHOD_PATH)
    scene.ambient = pw_grey(0);
  rig.scene = &scene;
  return (PwShaded){point.normal, pw_light_point(&rig, &scene.materials[hit->material], point,
                                                 shadows, listener)};
}

static PwLook shade(PwHitShader *self, const PwHit *hit, PwShadowTest *shadows,
                    PwListener *listener) {
  PixelJob *job = (PixelJob *)self;
  const Frame *frame = job->frame;
  const PwMaterial *material = &frame->scene->materials[hit->material];
  PwHit resting = at_rest(job, hit);
  PwShaded shaded = frame_refines(frame) ? light_random_hit(job, hit, shadows, listener)
                                         : light_hit(frame, hit, shadows, listener);
  PwTextured textured = texture_hit(frame, &resting, shaded, listener);
  if (!job->seen_first_hit && job->result.tracer.samples == 0) {
    job->seen_first_hit = true;
    job->result.shaded = shaded;
    job->result.textured = textured;
  }
  // A surface that scattered more light than it got would make a room grow brighter without end.
  PwVec3 albedo =
      pw_clamp_channels(pw_mul(pw_mul(textured.texel, hit->vertex_color), material->diffuse));
  return (PwLook){textured.color, shaded.normal_eye, albedo};
}

static void turning(PwHitShader *self, const PwHit *hit, PwVec3 turns[2]) {
  const PixelJob *job = (const PixelJob *)self;
  PwHit resting = at_rest(job, hit);
  Spot spot = spot_of_hit(job->frame, &resting);
  PwPatch normal = spot_normal(&spot);
  float side = pw_dot(normal.centre, hit->point.normal) < 0 ? -1 : 1;
  turns[0] = pw_scale(normal.per_x, side);
  turns[1] = pw_scale(normal.per_y, side);
}

static PwVec3 fog(PwHitShader *self, PwVec3 position, PwVec3 color, PwListener *listener) {
  return fog_color(((const PixelJob *)self)->frame, position, color, listener);
}

void pixel_job_begin(PixelJob *job, const Frame *frame, PwPixel pixel) {
  const PwRaytracingKit *kit = &frame->options.raytracing;
  const PwScene *scene = frame->scene;
  frame_enter(frame);
  *job = (PixelJob){{shade, frame->traced.filters ? turning : NULL, fog},
                    frame,
                    .result.tracer = {.kit = kit,
                                      .scene = scene,
                                      .targets = &frame->targets,
                                      .lamps = &frame->traced.lamps,
                                      .shader = &job->shader}};
  if (frame->sightings)
    job->result.tracer.sighting = &frame->sightings[pw_pixel_index(scene->size, pixel)];
  if (kit->method != PW_METHOD_WHITTED && pw_has_round_light(scene))
    job->sampled_lights = UNSET_ARRAY(PwLight, (size_t)scene->light_count);
}

TracedPixel pixel_job_end(PixelJob *job, PwVec3 color) {
  free(job->sampled_lights);
  job->result.textured.color = frame_develop(job->frame, color);
  job->result.tracer.shader = NULL;
  return job->result;
}
