// Backwards: counts the boundaries between bytes that, once decoded, lie below the amount.
#include "encode.h"

static double decoded(double value, PwEncoding encoding) {
  if (encoding == PW_ENCODING_LINEAR)
    return value;
  return value <= 12.92 * 0.0031308 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

uint8_t pw_encode_byte(float linear, PwEncoding encoding) {
  uint8_t byte = 0;
  while (byte < 255 && decoded((byte + 0.5) / 255, encoding) < linear)
    byte++;
  return byte;
}
