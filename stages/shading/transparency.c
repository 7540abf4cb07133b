// Blending. A layer of opacity α goes over what is behind it as
//
//   α × its colour + (1 - α) × behind
//
// Whichever layer is blended last looks nearest, so the order matters.
#include "shading/transparency.h"

#include "shading/transparency_steps.h"

void pw_sort_layers(PwLayer *layers, int count, PwListener *listener) {
  int moves = 0;
  for (int i = 1; i < count; i++)
    for (int k = i; k > 0 && layers[k].depth > layers[k - 1].depth;
         k--, moves++) {
      PwLayer farther = layers[k];
      layers[k] = layers[k - 1];
      layers[k - 1] = farther;
    }
  PW_STEP(listener, pw_step_sort_layers, PW_LIST("layers", layers, count),
          PW_VAR(moves));
}

PwVec3 pw_blend_layers(const PwLayer *layers, int count, PwVec3 background,
                       PwListener *listener) {
  PwVec3 color = background;
  for (int i = 0; i < count; i++) {
    PwVec3 behind = color;
    pw_about_primitive(listener, (int32_t)layers[i].primitive);
    color = pw_mix3(behind, layers[i].color, layers[i].share);
    PW_STEP(listener, pw_step_over, PW_LIST("layers", layers, count),
            PW_NAMED("layer", i), PW_NAMED("opacity", layers[i].share),
            PW_NAMED("own", layers[i].color), PW_VAR(behind), PW_VAR(color));
  }
  return color;
}
