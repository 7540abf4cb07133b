#include "oracle/random_scene.h"

static PwMesh random_triangles(Random *random) {
  enum { VERTICES = 3 * SOUP_TRIANGLES_EACH };
  PwVec3 positions[VERTICES];
  for (int i = 0; i < VERTICES; i += 3) {
    PwVec3 centre = random_vec3(random, -4, 4);
    for (int k = 0; k < 3; k++)
      positions[i + k] = pw_add(centre, random_vec3(random, -2.5F, 2.5F));
  }
  PwMesh mesh = mesh_of_faces(positions, VERTICES, NULL, SOUP_TRIANGLES_EACH, 3);
  mesh.normals = NEW_ARRAY(PwVec3, VERTICES);
  mesh.uvs = NEW_ARRAY(PwVec2, VERTICES);
  mesh.colors = NEW_ARRAY(PwVec3, VERTICES);
  for (int i = 0; i < VERTICES; i++) {
    const PwVec3 *p = &positions[i - i % 3];
    PwVec3 front = pw_normalize(pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0])));
    PwVec3 uv = random_vec3(random, -2, 3);
    mesh.normals[i] = pw_normalize(pw_along(front, random_direction(random), 0.6F));
    mesh.uvs[i] = (PwVec2){uv.x, uv.y};
    mesh.colors[i] = random_vec3(random, 0.4F, 1);
  }
  return mesh;
}

// Noise, because a smooth image would look much the same under the wrong filter.
static PwTexture random_texture(Random *random) {
  PwImage image;
  PwTexture texture;
  require_memory(pw_image_create(&image, 64, 32));
  for (int i = 0; i < image.width * image.height; i++)
    image.texels[i] = random_vec3(random, 0, 1);
  require_memory(pw_texture_create(&texture, image));
  return texture;
}

static void place_object(Soup *soup, int index, Random *random) {
  PwTransform *transforms = soup->transforms[index];
  transforms[0] = (PwTransform){.type = PW_SCALE, .vector = random_vec3(random, 0.7F, 1.4F)};
  transforms[1] = (PwTransform){.type = PW_ROTATE, .vector = random_direction(random)};
  transforms[1].degrees = random_between(random, -180, 180);
  transforms[2] = (PwTransform){.type = PW_TRANSLATE, .vector = random_vec3(random, -1, 1)};
  soup->meshes[index] = random_triangles(random);
  soup->nodes[index] = (PwNode){.name = "soup",
                                .parent = index - 1,
                                .depth = index,
                                .transforms = transforms,
                                .transform_count = 3,
                                .mesh = &soup->meshes[index]};
}

static void place_camera(Soup *soup, Random *random, bool orthographic) {
  soup->yaw = random_between(random, -180, 180);
  soup->pitch = random_between(random, -60, 60);
  double yaw = pw_radians(soup->yaw);
  double pitch = pw_radians(soup->pitch);
  PwVec3 forward = {-sin(yaw) * cos(pitch), sin(pitch), -cos(yaw) * cos(pitch)};
  PwCamera *camera = &soup->scene.camera;
  camera->eye = pw_along(random_vec3(random, -0.5F, 0.5F), forward, -2.5F);
  camera->target = pw_add(camera->eye, forward);
  camera->projection = orthographic ? PW_ORTHOGRAPHIC : PW_PERSPECTIVE;
  camera->fov_degrees = random_between(random, 50, 85);
  camera->height = 5;
  camera->near = 1.5F;
  camera->far = 4.5F;
}

Soup *soup_create(int seed) {
  Random random = {(uint64_t)seed};
  Soup *soup = NEW(Soup);
  for (int i = 0; i < SOUP_OBJECTS; i++)
    place_object(soup, i, &random);
  soup->texture = random_texture(&random);

  // The light never adds up to more than 1, where OpenGL would clamp it at a vertex.
  soup->material = (PwMaterial){.ambient = {0.9F, 0.8F, 1},
                                .diffuse = random_vec3(&random, 0.5F, 0.65F),
                                .specular = {0.4F, 0.35F, 0.3F}};
  soup->material.shininess = random_between(&random, 4, 30);
  soup->lights[0] = (PwLight){
      .type = PW_LIGHT_POINT, .position = random_vec3(&random, -3, 3), .color = {0.7F, 0.6F, 0.5F}};
  soup->lights[1] = (PwLight){.type = PW_LIGHT_DIRECTIONAL,
                              .direction = random_direction(&random),
                              .color = {0.3F, 0.4F, 0.5F}};

  soup->scene = scene_of_nodes(soup->nodes, SOUP_OBJECTS, &soup->material);
  soup->scene.size = (PwSize){192, 144};
  soup->scene.ambient = pw_grey(0.35F);
  soup->scene.lights = soup->lights;
  soup->scene.light_count = SOUP_LIGHTS;
  place_camera(soup, &random, seed % 4 == 3);
  return soup;
}

void soup_destroy(Soup *soup) {
  for (int i = 0; i < SOUP_OBJECTS; i++)
    pw_mesh_destroy(&soup->meshes[i]);
  pw_texture_destroy(&soup->texture);
  free(soup);
}
