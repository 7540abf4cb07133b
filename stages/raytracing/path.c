// Path tracing. Light reaches a surface from every other surface, not only from
// the lights. To follow it without the tree exploding, each hit sends shadow
// rays and then just one ray on, of a type chosen by chance. Dividing its share
// by that chance makes the mean of many paths come out right.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

typedef struct {
  PwBranch branch;
  PwVec3 throughput; // how much of the light along this ray reaches the eye
  PwVec3 color;
  float cosine; // between a diffuse ray and the normal that it left
} Path;

static float strongest(PwVec3 color) {
  return pw_component(color, pw_longest_axis(color));
}

// `light` has bounced that many times by the time that it reaches the eye.
static void gather(PwTracer *tracer, Path *path, int bounces, PwVec3 light,
                   PwListener *listener) {
  PwVec3 gain = pw_mul(path->throughput, light);
  path->color = pw_add(path->color, gain);
  PW_STEP(listener, pw_step_path_gain, PW_BRANCH(&path->branch),
          PW_VAR(bounces),
          PW_NAMED("glows", (bool)(bounces < path->branch.depth)),
          PW_VAR(light), PW_NAMED("throughput", path->throughput), PW_VAR(gain),
          PW_NAMED("color", path->color));
  PwVec3 *image = &tracer->bounces[pw_min_int(bounces, PW_BOUNCE_IMAGES - 1)];
  *image = pw_add(*image, gain);
}

static PwLook light_hit(PwTracer *tracer, Path *path, const PwHit *hit,
                        PwListener *listener) {
  const PwBranch *branch = &path->branch;
  const PwMaterial *material = &tracer->scene->materials[hit->material];
  float opacity = 1 - material->transparency;
  if (!pw_is_zero(material->emission)) {
    float share =
        branch->type == PW_RAY_DIFFUSE
            ? pw_share_of_glow(tracer, hit, branch->ray.origin, path->cosine)
            : 1;
    gather(tracer, path, branch->depth - 1,
           pw_scale(material->emission, opacity * share), listener);
  }
  PwShadowRays shadows = pw_shadow_rays(tracer, hit, branch->id);
  PwLook look =
      tracer->shader->shade(tracer->shader, hit, &shadows.test, listener);
  PwVec3 direct = look.color;
  if (tracer->lamps->count > 0 && !pw_is_zero(look.albedo)) {
    bool last = branch->depth == tracer->kit->max_depth;
    PwVec3 lamps = pw_light_from_lamps(tracer, hit, look.normal, branch->id,
                                       last, listener);
    direct = pw_add(direct, pw_mul(look.albedo, lamps));
  }
  gather(tracer, path, branch->depth, pw_scale(direct, opacity), listener);
  look.albedo = pw_scale(look.albedo, opacity);
  return look;
}

// False if the path ends here.
static bool go_on(PwTracer *tracer, Path *path, const PwHit *hit, PwLook look,
                  PwListener *listener) {
  PwWays ways = pw_ways_on(tracer, hit, look.normal, listener);
  float odds[PW_RAY_EYE] = {[PW_RAY_DIFFUSE] = strongest(look.albedo)};
  float total = odds[PW_RAY_DIFFUSE];
  for (PwRayType type = 0; type < PW_RAY_DIFFUSE; type++)
    total += odds[type] = ways.shares[type];
  if (!(total > 0))
    return false;

  PwBranch from = path->branch;
  float draw = pw_hash_fraction(pw_hash(tracer->place.hash, (uint64_t)from.id));
  PwRayType type = pw_choose_way(odds, draw * total);
  float chance = odds[type] / total;
  PwVec3 share = type == PW_RAY_DIFFUSE ? look.albedo : pw_grey(odds[type]);
  path->throughput = pw_mul(path->throughput, pw_scale(share, 1 / chance));
  PW_STEP(listener, pw_step_path_choice,
          PW_NAMED("type", pw_ray_type_name(type)), PW_VAR(chance),
          PW_VAR(share), PW_NAMED("throughput", path->throughput));

  if (type == PW_RAY_DIFFUSE)
    ways.normal = look.normal;
  bool sent =
      pw_branch_off(tracer, &from, &ways, type, strongest(path->throughput),
                    &path->branch, listener);
  path->cosine = pw_dot(path->branch.ray.direction, look.normal);
  return sent;
}

PwVec3 pw_path(PwTracer *tracer, const PwBranch *eye, PwListener *listener) {
  for (int i = 0; i < PW_BOUNCE_IMAGES; i++)
    tracer->bounces[i] = pw_grey(0);
  Path path = {*eye, .throughput = pw_grey(1)};
  PwHit hit;
  while (pw_follow(tracer, &path.branch, &hit, listener)) {
    PwLook look = light_hit(tracer, &path, &hit, listener);
    if (!go_on(tracer, &path, &hit, look, listener))
      return path.color;
  }
  gather(tracer, &path, path.branch.depth - 1, tracer->scene->background,
         listener);
  return path.color;
}
