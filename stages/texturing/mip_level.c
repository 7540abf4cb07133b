// Which level of the pyramid has texels about as large as this pixel? Each
// level doubles their size, so it is log2 of the texels that a pixel spans.
#include "texturing/steps.h"
#include "texturing/texturing.h"

float pw_mip_level(const PwFootprint *footprint, PwSize size,
                   PwListener *listener) {
  float width = (float)size.width;
  float height = (float)size.height;
  float across =
      hypotf(footprint->per_x.x * width, footprint->per_x.y * height);
  float down = hypotf(footprint->per_y.x * width, footprint->per_y.y * height);
  float level = log2f(fmaxf(across, down));
  PW_STEP(listener, pw_step_mip_level, PW_VAR(across), PW_VAR(down),
          PW_VAR(level));
  return level;
}
