// How much light clear glass reflects.
#ifndef PW_RAYTRACING_FRESNEL_SHARE_H
#define PW_RAYTRACING_FRESNEL_SHARE_H

#include "common/step.h"

// `ratio` is as for pw_refract. The share is 1 when reflection is total.
float pw_fresnel_share(float cos_in, float ratio, PwListener *listener);

#endif
