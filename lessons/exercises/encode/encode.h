#include "pixelwalk.h"

#include <stdint.h>

typedef enum { PW_ENCODING_SRGB, PW_ENCODING_LINEAR } PwEncoding;

uint8_t pw_encode_byte(float linear, PwEncoding encoding);
