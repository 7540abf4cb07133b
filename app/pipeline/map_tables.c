#include "pipeline/map_tables.h"

#include "pipeline/maps.h"

typedef struct {
  const PwTexture *original;
  PwTexture copy; // shares the original's levels
  PwColorSum *table;
} SummedTexture;

struct Maps {
  PwMaterial *materials;
  LIST_OF(SummedTexture *) summed;
  ObjectSpaces *objects; // by node
  PwMat4 world_from_eye;
};

bool scene_has_maps(const PwScene *scene) {
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].maps.any)
      return true;
  return false;
}

static void use_summed_copy(Maps *maps, const PwTexture **texture) {
  if (!*texture)
    return;
  size_t i = 0;
  while (i < maps->summed.count && maps->summed.items[i]->original != *texture)
    i++;
  if (i == maps->summed.count) {
    SummedTexture *summed = NEW(SummedTexture);
    *summed = (SummedTexture){.original = *texture, .copy = **texture};
    LIST_ADD(maps->summed, summed);
  }
  *texture = &maps->summed.items[i]->copy;
}

typedef struct {
  Task task;
  Maps *maps;
} SumTask;

static void sum_textures(const Task *task, size_t first, size_t end) {
  for (size_t i = first; i < end; i++) {
    SummedTexture *summed = ((const SumTask *)task)->maps->summed.items[i];
    summed->copy.summed_area = summed->table = pw_summed_area_create(&summed->copy.levels[0]);
    require_memory(summed->table != NULL);
  }
}

static bool add_summed_areas(Maps *maps, const Frame *frame) {
  maps->materials = NEW_ARRAY(PwMaterial, (size_t)frame->scene->material_count);
  for (int i = 0; i < frame->scene->material_count; i++) {
    PwMaterial *material = &maps->materials[i];
    *material = frame->scene->materials[i];
    use_summed_copy(maps, &material->texture);
    use_summed_copy(maps, &material->maps.relief.texture);
    for (int face = 0; face < PW_CUBE_FACES; face++)
      use_summed_copy(maps, &material->maps.environment.faces[face]);
  }
  return parallel_for(frame->crew, maps->summed.count, 1, &(SumTask){{sum_textures}, maps}.task);
}

static int owner_of(const Frame *frame, int node) {
  const LoadedScene *loaded = frame->loaded;
  return loaded && (size_t)node < loaded->origins.count ? loaded->origins.items[node].owner : node;
}

// An axis along which the box is flat takes the scale of the longest.
static PwMat4 cube_from_box(PwBox box) {
  PwVec3 size = pw_box_size(box);
  float longest = pw_component(size, pw_longest_axis(size));
  if (pw_box_is_empty(box) || !isnormal(longest))
    return pw_identity();
  float factors[3];
  for (int axis = 0; axis < 3; axis++)
    factors[axis] =
        2 / (pw_component(size, axis) > 1e-4F * longest ? pw_component(size, axis) : longest);
  return pw_multiply(pw_scaling((PwVec3){factors[0], factors[1], factors[2]}),
                     pw_translation(pw_negate(pw_box_centre(box))));
}

// An object that has been scaled flat has no space of its own, and uses the world's.
static ObjectSpaces spaces_of(const Maps *maps, const Frame *frame, int object) {
  PwMat4 eye_from_object = frame->layout.nodes[object].eye_from_object;
  ObjectSpaces spaces = {.object_from_eye = maps->world_from_eye};
  bool solid = pw_invert(eye_from_object, &spaces.object_from_eye);
  spaces.normal_matrix = pw_transpose(solid ? eye_from_object : frame->layout.eye_from_world);

  PwBox box = pw_box_empty();
  for (int node = object; node < frame->scene->node_count && owner_of(frame, node) == object;
       node++) {
    const PwMesh *mesh = frame->scene->nodes[node].mesh;
    PwMat4 object_from_part =
        solid && node == object
            ? pw_identity()
            : pw_multiply(spaces.object_from_eye, frame->layout.nodes[node].eye_from_object);
    for (uint32_t i = 0; mesh && i < mesh->vertex_count; i++)
      box = pw_box_with(box, pw_transform_point(&object_from_part, mesh->positions[i]));
  }
  spaces.proxy_from_eye = pw_multiply(cube_from_box(box), spaces.object_from_eye);
  return spaces;
}

static void add_objects(Maps *maps, const Frame *frame) {
  maps->world_from_eye = pw_identity();
  pw_invert(frame->layout.eye_from_world, &maps->world_from_eye);
  maps->objects = NEW_ARRAY(ObjectSpaces, (size_t)frame->scene->node_count + 1);
  for (int node = 0; node < frame->scene->node_count && !frame->crew->cancelled; node++) {
    int owner = owner_of(frame, node);
    maps->objects[node] = owner < node ? maps->objects[owner] : spaces_of(maps, frame, node);
  }
}

bool maps_prepare(Frame *frame) {
  bool sums = frame->options.texturing.filter == pw_summed_area;
  bool places = scene_has_maps(frame->scene);
  if (frame->maps || !(sums || places))
    return !frame->crew->cancelled;
  Maps *maps = NEW(Maps);
  if (places)
    add_objects(maps, frame);
  if ((sums && !add_summed_areas(maps, frame)) || frame->crew->cancelled) {
    maps_destroy(maps);
    return false;
  }
  frame->maps = maps;
  return true;
}

void maps_destroy(Maps *maps) {
  if (!maps)
    return;
  for (size_t i = 0; i < maps->summed.count; i++) {
    free(maps->summed.items[i]->table);
    free(maps->summed.items[i]);
  }
  free(maps->summed.items);
  free(maps->materials);
  free(maps->objects);
  free(maps);
}

const PwMaterial *maps_materials(const Frame *frame) {
  return frame->maps && frame->maps->materials ? frame->maps->materials : frame->scene->materials;
}

// By primitive and not by face, since a dump may have added or removed faces.
const ObjectSpaces *maps_object_of(const Frame *frame, int32_t primitive) {
  int low = 0;
  for (int high = frame->scene->node_count; high - low > 1;) {
    int middle = (low + high) / 2;
    *(frame->layout.nodes[middle].first_primitive <= primitive ? &low : &high) = middle;
  }
  return &frame->maps->objects[low];
}

PwMat4 maps_world_from_eye(const Frame *frame) {
  return frame->maps->world_from_eye;
}
