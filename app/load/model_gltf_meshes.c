// Checks the numbers in a glTF file's buffers that its meshes are made of.
#include "load/model_gltf.h"

#include "base/text.h"
#include "load/limits.h"

#include <string.h>

// What an accessor describes. `first` is NULL if there is nothing to read, as in a packed mesh.
typedef struct {
  const char *first;
  size_t count, stride, width; // the last is of one component
} Numbers;

static Bytes decode_base64(const char *text) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  Bytes bytes = {NEW_ARRAY(char, strlen(text) + 1), 0};
  unsigned bits = 0;
  int held = 0;
  for (const char *digit; *text && (digit = strchr(digits, *text)); text++) {
    bits = (bits & 0xFF) << 6 | (unsigned)(digit - digits);
    held += 6;
    if (held >= 8) {
      held -= 8;
      bytes.data[bytes.size++] = (char)(bits >> held & 0xFF);
    }
  }
  return bytes;
}

static Bytes read_buffer(Gltf *gltf, size_t number) {
  const json_t *buffer = json_array_get(json_object_get(gltf->root, "buffers"), number);
  const char *uri = json_string_value(json_object_get(buffer, "uri"));
  if (!uri)
    return gltf->packed;
  Bytes *bytes = &gltf->buffers[number];
  if (!bytes->data && strncmp(uri, "data:", 5) == 0) {
    const char *encoded = strstr(uri, ";base64,");
    *bytes = decode_base64(encoded ? encoded + strlen(";base64,") : "");
  } else if (!bytes->data) {
    char *path = path_of_companion(gltf->rewriter->place.file, uri);
    Problem problem;
    if (!file_read_plain(path, bytes, &problem))
      gltf_fail(gltf, pw_text("buffers/%zu", number).text, "is in %s", problem.text);
    free(path);
  }
  return *bytes;
}

static size_t component_width(const json_t *accessor) {
  enum { BYTE = 5120, SHORT = 5122 }; // each is followed by its unsigned kind
  size_t type = gltf_size(accessor, "componentType") & ~(size_t)1;
  return type == BYTE ? 1 : 2 + 2 * (size_t)(type != SHORT);
}

static size_t component_count(const json_t *accessor) {
  const char *type = json_string_value(json_object_get(accessor, "type"));
  return type && strncmp(type, "VEC", 3) == 0 && type[3] >= '2' && type[3] <= '4'
             ? (size_t)(type[3] - '0')
             : 1;
}

static Numbers read_numbers(Gltf *gltf, const json_t *number) {
  const json_t *accessor = gltf_entry(gltf, "accessors", number);
  const json_t *view = gltf_entry(gltf, "bufferViews", json_object_get(accessor, "bufferView"));
  PwText where = pw_text("accessors/%.0f", json_number_value(number));
  Numbers numbers = {NULL, gltf_size(accessor, "count"), gltf_size(view, "byteStride"),
                     component_width(accessor)};
  if (numbers.count > MOST_CORNERS)
    gltf_fail(gltf, where.text, "has more than %d entries. Simplify the model first.",
              MOST_CORNERS);
  if (!view || numbers.count == 0 || gltf->rewriter->failed)
    return numbers;
  size_t size = numbers.width * component_count(accessor);
  numbers.stride = numbers.stride > 0 ? numbers.stride : size;
  Bytes buffer = read_buffer(gltf, gltf_size(view, "buffer"));
  uint64_t start = (uint64_t)gltf_size(view, "byteOffset") + gltf_size(accessor, "byteOffset");
  uint64_t end = start + (uint64_t)numbers.stride * (numbers.count - 1) + size;
  if (end > buffer.size)
    gltf_fail(gltf, where.text, "reaches to byte %llu, but its buffer has %zu. Export it again.",
              (unsigned long long)end, buffer.size);
  else
    numbers.first = buffer.data + start;
  return numbers;
}

static void check_positions(Gltf *gltf, const char *where, Numbers positions, size_t components) {
  for (size_t i = 0; positions.first && positions.width == 4 && i < positions.count; i++)
    for (size_t k = 0; k < components; k++) {
      const uint64_t exponent = 0x7F800000; // of a float, all ones for infinity and NaN
      const char *bytes = positions.first + i * positions.stride + 4 * k;
      if ((bytes_as_integer(bytes, 4, false) & exponent) == exponent)
        gltf_fail(gltf, where, "has a vertex, number %zu, that is not finite. Correct it.", i);
    }
}

// Returns how many corners it has.
static size_t check_primitive(Gltf *gltf, const char *where, const json_t *primitive) {
  const json_t *position = json_object_get(json_object_get(primitive, "attributes"), "POSITION");
  Numbers positions = read_numbers(gltf, position);
  Numbers indices = read_numbers(gltf, json_object_get(primitive, "indices"));
  check_positions(gltf, where, positions, component_count(gltf_entry(gltf, "accessors", position)));
  for (size_t i = 0; position && indices.first && i < indices.count; i++) {
    size_t index = bytes_as_integer(indices.first + i * indices.stride, indices.width, false);
    if (index >= positions.count)
      gltf_fail(gltf, where,
                "uses vertex %zu as corner %zu, but has only %zu, counted from 0. Correct the "
                "index.",
                index, i, positions.count);
  }
  return indices.count > positions.count ? indices.count : positions.count;
}

void gltf_check_meshes(Gltf *gltf) {
  size_t buffer_count = json_array_size(json_object_get(gltf->root, "buffers"));
  gltf->buffers = NEW_ARRAY(Bytes, buffer_count + 1);
  const json_t *meshes = json_object_get(gltf->root, "meshes");
  size_t corners = 0;
  for (size_t i = 0; i < json_array_size(meshes); i++) {
    const json_t *primitives = json_object_get(json_array_get(meshes, i), "primitives");
    for (size_t k = 0; k < json_array_size(primitives) && !gltf->rewriter->failed; k++) {
      PwText where = pw_text("meshes/%zu/primitives/%zu", i, k);
      corners += check_primitive(gltf, where.text, json_array_get(primitives, k));
      if (corners > MOST_CORNERS)
        gltf_fail(gltf, where.text, "takes the model past %d corners. Simplify it first.",
                  MOST_CORNERS);
    }
  }
  for (size_t i = 0; i < buffer_count; i++)
    free(gltf->buffers[i].data);
  free(gltf->buffers);
}
