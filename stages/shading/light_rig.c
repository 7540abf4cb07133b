// Moves the scene's lights into eye space, where the surfaces are.
#include "common/array.h"
#include "shading/shading.h"

const PwShadingKit pw_shading_kit = {
    .interpolation = PW_INTERPOLATE_PHONG,
    .diffuse = pw_lambert,
    .lobe = pw_phong_lobe,
};

// It keeps the direction in which it is seen from the camera's target.
static PwLight moved_to_infinity(PwLight light, PwVec3 target) {
  PwVec3 travel = pw_sub(target, light.position);
  return (PwLight){.type = PW_LIGHT_DIRECTIONAL,
                   .direction =
                       pw_is_zero(travel) ? (PwVec3){0, 0, -1} : travel,
                   .color = light.color};
}

bool pw_light_rig_create(PwLightRig *rig, const PwShadingKit *kit,
                         const PwScene *scene, const PwMat4 *eye_from_world) {
  PwLight *lights = PW_ARRAY(PwLight, (size_t)scene->light_count);
  *rig = (PwLightRig){kit, scene, lights};
  for (int i = 0; lights && i < scene->light_count; i++) {
    PwLight light = scene->lights[i];
    light.position = pw_transform_point(eye_from_world, light.position);
    light.direction = pw_transform_direction(eye_from_world, light.direction);
    if (kit->at_infinity && light.type == PW_LIGHT_POINT)
      light = moved_to_infinity(
          light, pw_transform_point(eye_from_world, scene->camera.target));
    lights[i] = light;
  }
  return lights != NULL;
}

void pw_light_rig_destroy(PwLightRig *rig) {
  free(rig->lights_eye);
  rig->lights_eye = NULL;
}

PwVec3 pw_direction_to_eye(const PwLightRig *rig, PwVec3 position_eye) {
  return pw_camera_to_eye(&rig->scene->camera, position_eye);
}
