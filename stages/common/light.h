// Lights. Every colour here is linear RGB.
#ifndef PW_COMMON_LIGHT_H
#define PW_COMMON_LIGHT_H

#include "common/vector.h"

typedef enum { PW_LIGHT_POINT, PW_LIGHT_DIRECTIONAL } PwLightType;

// The cone that makes a point light a spot light. Zeroed, there is none.
typedef struct {
  float degrees; // from its axis to its side
  float exponent;
} PwSpot;

// How a point light fades with distance. Zeroed, it does not.
typedef struct {
  float constant, linear, quadratic;
  float range;
} PwFalloff;

typedef struct {
  PwLightType type;
  PwVec3 position;  // of a point light
  PwVec3 direction; // the way a directional light travels, or a spot's axis
  PwVec3 color;
  PwSpot spot;
  PwFalloff falloff;
  // For soft shadows. A directional light's is as if it were one unit away.
  float radius;
} PwLight;

static inline bool pw_is_spot(const PwLight *light) {
  return light->spot.degrees > 0;
}

static inline bool pw_falloff_divides(PwFalloff falloff) {
  return falloff.constant > 0 || falloff.linear > 0 || falloff.quadratic > 0;
}

static inline bool pw_fades(const PwLight *light) {
  return pw_falloff_divides(light->falloff) || light->falloff.range > 0;
}

typedef enum { PW_FOG_NONE, PW_FOG_LINEAR, PW_FOG_EXPONENTIAL } PwFogType;

typedef struct {
  PwFogType type;
  PwVec3 color;
  float start, end; // of linear fog; start < end
  float density;    // of exponential fog
} PwFog;

// The light that leaves a surface point, term by term, before any texture.
typedef struct {
  PwVec3 ambient, diffuse, specular;
} PwLighting;

#endif
