#include "common/weld.h"

#include "common/array.h"

#include <string.h>

enum { KEY_LENGTH = 11 };

typedef struct {
  uint32_t bits[KEY_LENGTH];
} Key;

static Key key_of(const PwMesh *mesh, uint32_t vertex, PwWeldRule rule) {
  bool all = rule == PW_WELD_ALL_ATTRIBUTES;
  PwVec3 p = mesh->positions[vertex];
  PwVec3 n = all && mesh->normals ? mesh->normals[vertex] : pw_grey(0);
  PwVec3 c = all && mesh->colors ? mesh->colors[vertex] : pw_grey(0);
  PwVec2 uv = all && mesh->uvs ? mesh->uvs[vertex] : (PwVec2){0, 0};
  float numbers[KEY_LENGTH] = {p.x, p.y, p.z, n.x,  n.y, n.z,
                               c.x, c.y, c.z, uv.x, uv.y};
  for (int i = 0; i < KEY_LENGTH; i++)
    numbers[i] += 0.0F; // turns -0 into +0, so that the two have the same bits
  Key key;
  memcpy(key.bits, numbers, sizeof key.bits);
  return key;
}

static size_t hash_of(const Key *key) {
  uint64_t hash = 0;
  for (int i = 0; i < KEY_LENGTH; i++) {
    hash = (hash ^ key->bits[i]) * 0x9E3779B97F4A7C15U;
    hash ^= hash >> 32;
  }
  return (size_t)hash;
}

uint32_t *pw_first_equal_vertices(const PwMesh *mesh, PwWeldRule rule) {
  size_t slot_count = 16;
  while (slot_count < (size_t)mesh->vertex_count * 2)
    slot_count *= 2;
  uint32_t *slots = PW_ARRAY(uint32_t, slot_count); // vertex + 1, or 0 if free
  uint32_t *first = slots ? PW_ARRAY(uint32_t, mesh->vertex_count) : NULL;
  for (uint32_t vertex = 0; first && vertex < mesh->vertex_count; vertex++) {
    Key key = key_of(mesh, vertex, rule);
    size_t slot = hash_of(&key) & (slot_count - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slot_count - 1)) {
      Key other = key_of(mesh, slots[slot] - 1, rule);
      if (memcmp(key.bits, other.bits, sizeof key.bits) == 0)
        break;
    }
    if (slots[slot] == 0)
      slots[slot] = vertex + 1;
    first[vertex] = slots[slot] - 1;
  }
  free(slots);
  return first;
}

bool pw_weld(PwMesh *mesh) {
  uint32_t *number = pw_first_equal_vertices(mesh, PW_WELD_ALL_ATTRIBUTES);
  if (!number)
    return false;
  uint32_t kept = 0;
  for (uint32_t vertex = 0; vertex < mesh->vertex_count; vertex++) {
    if (number[vertex] == vertex) {
      pw_mesh_copy_vertex(mesh, kept, mesh, vertex);
      number[vertex] = kept++;
    } else {
      number[vertex] = number[number[vertex]];
    }
  }
  for (uint32_t i = 0; i < mesh->face_starts[mesh->face_count]; i++)
    mesh->corners[i] = number[mesh->corners[i]];
  mesh->vertex_count = kept;
  free(number);

  // Copying gives back the room that the duplicates took.
  PwMesh compact;
  if (pw_mesh_copy(&compact, mesh)) {
    pw_mesh_destroy(mesh);
    *mesh = compact;
  }
  return true;
}
