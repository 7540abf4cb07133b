#include "load/picture.h"

#include "base/memory.h"
#include "load/limits.h"
#include "texturing/texturing.h"

bool picture_read(const char *path, Picture *picture, Problem *problem) {
  Bytes bytes;
  bool ok = file_read_plain(path, &bytes, problem) && picture_decode(path, bytes, picture, problem);
  free(bytes.data);
  return ok;
}

void picture_to_texture(const Picture *picture, PwEncoding encoding, PwTexture *texture) {
  float linear[256];
  for (int i = 0; i < 256; i++)
    linear[i] = encoding == PW_ENCODING_SRGB ? pw_srgb_decode((float)i / 255) : (float)i / 255;
  PwImage image;
  require_memory(pw_image_create(&image, picture->size.width, picture->size.height));
  const uint8_t *rgb = picture->rgb;
  for (int y = image.height - 1; y >= 0; y--)
    for (int x = 0; x < image.width; x++, rgb += 3)
      image.texels[y * image.width + x] = (PwVec3){linear[rgb[0]], linear[rgb[1]], linear[rgb[2]]};
  require_memory(pw_texture_create(texture, image));
}

void stand_in_texture(PwTexture *texture) {
  PwImage image;
  require_memory(pw_checker_create(&image, 8, (PwVec3){1, 0, 1}, pw_grey(0.1F)) &&
                 pw_texture_create(texture, image));
}
