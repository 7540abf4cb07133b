// A bend lays part of the axis, unstretched, on a circle of radius 1/k. Each
// slice rides along and stays at right angles to it, and what lies beyond that
// part goes straight on. A fibre at distance d towards the circle's centre is
// shortened by 1 - k d, which is what tilts the normal.
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"
#include "modelview/modelview.h"

PwMeshPoint pw_bend(const PwDeformation *bend, PwMeshPoint in,
                    PwListener *listener) {
  PwVec3 axis = bend->along;
  PwProgress progress = pw_progress(bend, in.position);
  float degrees = bend->amount * progress.share;
  double theta = pw_radians(degrees);
  float arc = (bend->to - bend->from) * progress.share;

  // The slice's place on the circle, whose radius is arc / θ.
  float ahead = theta == 0 ? arc : (float)(arc * sin(theta) / theta);
  float aside = theta == 0 ? 0 : (float)(arc * (1 - cos(theta)) / theta);
  PwVec3 spine =
      pw_along(pw_scale(axis, bend->from + ahead), bend->towards, aside);
  PwMat4 turn = pw_rotation(pw_cross(axis, bend->towards), degrees);
  PwVec3 offset = pw_along(in.position, axis, -(bend->from + arc));

  float k = (float)pw_radians(bend->amount) * progress.rate;
  float fibre = 1 - k * pw_dot(in.position, bend->towards);
  PwVec3 tilted = pw_along(pw_scale(in.normal, fibre), axis,
                           (1 - fibre) * pw_dot(in.normal, axis));
  PwMeshPoint out = {pw_add(spine, pw_transform_direction(&turn, offset)),
                     pw_transform_direction(&turn, pw_normalize(tilted))};
  PW_STEP(listener, pw_step_bend, PW_NAMED("share", progress.share),
          PW_VAR(degrees), PW_VAR(spine), PW_VAR(fibre),
          PW_NAMED("towards", bend->towards), PW_DEFORMED(bend, in, out));
  return out;
}
