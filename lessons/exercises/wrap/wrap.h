#include "pixelwalk.h"

typedef enum { PW_WRAP_REPEAT, PW_WRAP_CLAMP, PW_WRAP_MIRROR } PwWrap;

int pw_wrap(int index, int size, PwWrap wrap);
