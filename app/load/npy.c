#include "load/npy.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>

static const char MAGIC[] = "\x93NUMPY";
enum { MAGIC_SIZE = 6 };

bool is_npy(Bytes bytes) {
  return bytes.size >= MAGIC_SIZE && memcmp(bytes.data, MAGIC, MAGIC_SIZE) == 0;
}

typedef struct {
  bool big_endian, fortran_order;
  char kind;
  size_t width;
} Layout;

static double read_number(const char *data, Layout layout) {
  uint64_t bits = bytes_as_integer(data, layout.width, layout.big_endian);
  if (layout.kind == 'f') {
    union {
      uint32_t bits;
      float number;
    } narrow = {(uint32_t)bits};
    union {
      uint64_t bits;
      double number;
    } wide = {bits};
    return layout.width == 4 ? narrow.number : wide.number;
  }
  uint64_t sign = (uint64_t)1 << (8 * layout.width - 1);
  return layout.kind == 'i' && (bits & sign) ? -(double)(~bits & (sign - 1)) - 1 : (double)bits;
}

// The text after a key of the header, which is a Python dictionary.
static const char *value_after(const char *header, const char *key) {
  const char *found = strstr(header, key);
  return found ? found + strlen(key) + strspn(found + strlen(key), "'\": ") : "";
}

static bool parse_header(const char *header, Layout *layout, NumberArray *array) {
  const char *type = value_after(header, "descr");
  const char *shape = value_after(header, "shape");
  if (strlen(type) < 4 || *shape != '(')
    return false;
  *layout = (Layout){type[0] == '>', *value_after(header, "fortran_order") == 'T', type[1],
                     strtoul(type + 2, NULL, 10)};
  array->count = 1;
  for (shape++; *(shape += strspn(shape, ", ")) != ')';) {
    char *end = NULL;
    size_t length = strtoul(shape, &end, 10);
    if (end == shape || array->dimensions == MOST_DIMENSIONS ||
        (length > 0 && array->count > SIZE_MAX / 8 / length))
      return false;
    array->shape[array->dimensions++] = length;
    array->count *= length;
    shape = end;
  }
  bool wide = layout->width == 4 || layout->width == 8;
  return layout->kind == 'f'
             ? wide
             : strchr("iub", layout->kind) && (wide || layout->width == 1 || layout->width == 2);
}

static size_t fortran_index(const NumberArray *array, size_t index) {
  size_t result = 0;
  for (int axis = array->dimensions - 1; axis >= 0; axis--) {
    result = result * array->shape[axis] + index % array->shape[axis];
    index /= array->shape[axis];
  }
  return result;
}

bool npy_decode(const char *path, Bytes bytes, NumberArray *array, Problem *problem) {
  *array = (NumberArray){0};
  size_t header_start = bytes.size > 12 && bytes.data[MAGIC_SIZE] == 1 ? 10 : 12;
  size_t header_size =
      bytes.size > 12 ? bytes_as_integer(bytes.data + 8, header_start - 8, false) : 1;
  char header[1024] = "";
  if (header_start + header_size <= bytes.size)
    snprintf(header, sizeof header, "%.*s", (int)(header_size < 1000 ? header_size : 1000),
             bytes.data + header_start);
  Layout layout;
  if (!parse_header(header, &layout, array))
    return FAIL(problem, IN_FILE(path),
                "its header is not that of an array of plain numbers. Save it with numpy.save as "
                "float32 or int32.");
  size_t start = header_start + header_size;
  if (bytes.size - start < array->count * layout.width)
    return FAIL(problem, IN_FILE(path),
                "it is cut short: %zu bytes of numbers, not %zu. Write it again.",
                bytes.size - start, array->count * layout.width);
  array->integers = layout.kind != 'f';
  array->values = NEW_ARRAY(double, array->count);
  for (size_t i = 0; i < array->count; i++)
    array->values[i] = read_number(
        bytes.data + start + layout.width * (layout.fortran_order ? fortran_index(array, i) : i),
        layout);
  return true;
}

bool npy_write(const char *path, PwSize size, int channels, const float *floats,
               const int32_t *integers, Problem *problem) {
  enum { HEADER_SIZE = 128, PREAMBLE = 10 };
  const uint16_t one = 1;
  size_t data_size = (size_t)size.width * (size_t)size.height * (size_t)channels * 4;
  char *file = NEW_ARRAY(char, HEADER_SIZE + data_size + 1);
  PwText header = pw_text("{'descr': '%c%c4', 'fortran_order': False, 'shape': (%d, %d%s), }",
                          *(const char *)&one ? '<' : '>', floats ? 'f' : 'i', size.height,
                          size.width, channels > 1 ? pw_text(", %d", channels).text : "");
  snprintf(file, HEADER_SIZE + 1, "%s\x01%c%c%c%-117.117s\n", MAGIC, 0, HEADER_SIZE - PREAMBLE, 0,
           header.text);
  memcpy(file + HEADER_SIZE, floats ? (const char *)floats : (const char *)integers, data_size);
  bool ok = file_write(path, file, HEADER_SIZE + data_size, problem);
  free(file);
  return ok;
}
