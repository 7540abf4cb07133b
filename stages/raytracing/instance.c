// Instances. A shape may be moved, turned, stretched and sheared, yet one test
// serves them all: undo the transform on the ray, and test the plain shape. The
// direction is left unnormalised, so t means the same in both spaces.
#include "raytracing/shape_steps.h"
#include "raytracing/shapes.h"

PwRay pw_ray_to_object(PwRay ray, const PwMat4 *object_from_eye,
                       const PwForm *form, PwListener *listener) {
  PwVec3 origin = pw_transform_point(object_from_eye, ray.origin);
  PwVec3 direction = pw_transform_direction(object_from_eye, ray.direction);
  PW_STEP(listener, pw_step_object_ray,
          PW_NAMED("shape", pw_form_names[form->type]),
          PW_NAMED("top", form->top),
          PW_NAMED("object_from_eye", *object_from_eye), PW_VAR(origin),
          PW_VAR(direction));
  return (PwRay){origin, direction, ray.t_min, ray.t_max};
}

PwChords pw_instance_chords(const PwTargets *targets, uint32_t part,
                            const PwRay *ray, PwListener *listener) {
  static PwChordTest *const tests[PW_FORM_COUNT] = {
      [PW_FORM_SPHERE] = pw_sphere_chords,
      [PW_FORM_CUBE] = pw_cube_chords,
      [PW_FORM_CYLINDER] = pw_cylinder_chords,
      [PW_FORM_CONE] = pw_cone_chords,
      [PW_FORM_QUADRIC] = pw_quadric_chords};
  const PwRayShape *shape = &targets->shapes[part];
  const PwForm *form = &shape->exact.form;
  if (shape->flattened)
    return (PwChords){0};
  PwRay own = pw_ray_to_object(*ray, &shape->object_from_eye, form, listener);
  PwChords chords = tests[form->type](&own, form, listener);
  for (int i = 0; i < chords.count; i++)
    chords.items[i].entry.part = chords.items[i].exit.part = part;
  return chords;
}
