// One channel at a time, in doubles, with each term filtered on its own.
#include "combine.h"

PwVec3 pw_combine(PwVec3 texel, PwVec3 vertex_color, PwLighting light) {
  float channels[3];
  for (int i = 0; i < 3; i++) {
    const double share = (double)pw_component(vertex_color, i) * pw_component(texel, i);
    channels[i] = (float)(pw_component(light.specular, i) + share * pw_component(light.diffuse, i) +
                          share * pw_component(light.ambient, i));
  }
  return (PwVec3){channels[0], channels[1], channels[2]};
}
