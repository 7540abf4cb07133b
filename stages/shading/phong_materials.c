// The materials of Phong's thesis. He tuned W and n by eye, and took Cp from
// Luckiesh's measurements of coloured papers.
#include "shading/shading.h"

const char *const pw_finish_names[] = {"aluminium", "flat-paint", "diffuse",
                                       "polished-metal", NULL};

// For polished metal he gives ranges: 0.6 to 0.8, and 5 to 6.
PwFinish pw_finish(int finish) {
  static const PwFinish finishes[] = {
      {0.6F, 4}, {0.1F, 2}, {0.2F, 2}, {0.7F, 5.5F}};
  return finishes[finish];
}

const char *const pw_pigment_names[] = {
    "white",        "red-purple", "red",  "orange", "yellow",
    "yellow-green", "green",      "blue", "violet", NULL};

// Luckiesh gives one number for each. The hues are ours, scaled to match it.
PwVec3 pw_pigment(int pigment) {
  static const struct {
    float reflectance;
    PwVec3 hue;
  } pigments[] = {{0.80F, {1, 1, 1}},         {0.16F, {1, 0.1F, 0.5F}},
                  {0.20F, {1, 0.08F, 0.06F}}, {0.38F, {1, 0.33F, 0.04F}},
                  {0.60F, {1, 0.8F, 0.05F}},  {0.46F, {0.55F, 1, 0.07F}},
                  {0.32F, {0.06F, 1, 0.2F}},  {0.23F, {0.1F, 0.3F, 1}},
                  {0.14F, {0.42F, 0.12F, 1}}};
  PwVec3 hue = pigments[pigment].hue;
  return pw_scale(hue, pigments[pigment].reflectance / pw_intensity(hue));
}
