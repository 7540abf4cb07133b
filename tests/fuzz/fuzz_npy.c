// Also the headers of pictures, the other binary files that we read ourselves.
#include "fuzz/fuzz.h"
#include "load/npy.h"
#include "load/picture_headers.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Bytes file = bytes_of(data, size);
  NumberArray array = {0};
  Problem problem;
  if (is_npy(file) && npy_decode("a.npy", file, &array, &problem))
    require(array.count <= size);
  picture_promised_size("a.tga", file);
  free(png_without_transparency(file).data);
  free(array.values);
  free(file.data);
  return 0;
}
