// Eye rays for every kind of camera.
#ifndef PW_RAYTRACING_CAMERA_RAY_H
#define PW_RAYTRACING_CAMERA_RAY_H

#include "raytracing/raytracing.h"

// Like pw_eye_ray, but the camera may also be off-centre or oblique.
PwRay pw_camera_ray(const PwRaytracingKit *kit, const PwCamera *camera,
                    PwSize image, PwVec2 point, PwListener *listener);

// Moves a pinhole's ray to the point of the lens that `square` picks.
PwRay pw_thin_lens(const PwCamera *camera, PwRay pinhole, PwVec2 square,
                   PwListener *listener);

#endif
