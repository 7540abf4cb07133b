// The stage's defaults.
#include "raytracing/raytracing.h"

const PwRaytracingKit pw_raytracing_kit = {
    .max_depth = 5,
    .min_weight = 0,
    .samples = 16,
    .accelerator = {pw_bvh_build, pw_search_bvh},
    .eye_ray = pw_eye_ray,
    .hit_triangle = pw_hit_triangle,
    .hit_sphere = pw_hit_sphere,
    .hit_box = pw_hit_box,
    .shadow_ray = pw_shadow_ray,
    .reflect = pw_reflect,
    .refract = pw_refract,
};
