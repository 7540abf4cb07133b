// Light adds up only in linear values, but image files and screens store sRGB,
// which spends more of its 256 steps on the dark end.
#include "texturing/texturing.h"

float pw_srgb_decode(float encoded) {
  if (encoded <= 0.04045F)
    return encoded / 12.92F;
  return powf((encoded + 0.055F) / 1.055F, 2.4F);
}

float pw_srgb_encode(float linear) {
  if (linear <= 0.0031308F)
    return linear * 12.92F;
  return 1.055F * powf(linear, 1 / 2.4F) - 0.055F;
}

uint8_t pw_encode_byte(float linear, PwEncoding encoding) {
  float value = pw_clamp(linear, 0, 1);
  if (encoding == PW_ENCODING_SRGB)
    value = pw_srgb_encode(value);
  return (uint8_t)lroundf(value * 255);
}
