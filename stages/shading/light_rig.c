// Moves the scene's lights into eye space, where the surfaces are.
#include "common/array.h"
#include "shading/shading.h"

const PwShadingKit pw_shading_kit = {
    .interpolation = PW_INTERPOLATE_PHONG,
    .diffuse = pw_lambert,
    .lobe = pw_phong_lobe,
};

bool pw_light_rig_create(PwLightRig *rig, const PwShadingKit *kit,
                         const PwScene *scene, const PwMat4 *eye_from_world) {
  PwLight *lights = PW_ARRAY(PwLight, (size_t)scene->light_count);
  *rig = (PwLightRig){kit, scene, lights};
  for (int i = 0; lights && i < scene->light_count; i++) {
    PwLight light = scene->lights[i];
    light.position = pw_transform_point(eye_from_world, light.position);
    light.direction = pw_transform_direction(eye_from_world, light.direction);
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
