// Spherical linear interpolation. Unit quaternions are points on a sphere in
// four dimensions, and the great circle from p to q is a steady turn about one
// axis. Mixing Euler angles ends in the same place, but by a longer way.
//
//   slerp = (p sin (1 - t)Ω + q sin tΩ) / sin Ω,   where cos Ω = p·q
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

PwSlerp pw_slerp(PwQuaternion p, PwQuaternion q, double t) {
  double cosine = (double)p.w * q.w + pw_dot(p.v, q.v);
  // -q is the same orientation as q, and the nearer of the two is the short
  // way.
  double side = cosine < 0 ? -1 : 1;
  double omega = acos(fmin(side * cosine, 1));
  // For a tiny Ω the weights tend to these, and dividing would lose them.
  bool tiny = 1 - side * cosine <= 1e-5;
  float a = (float)(tiny ? 1 - t : sin((1 - t) * omega) / sin(omega));
  float b = (float)(side * (tiny ? t : sin(t * omega) / sin(omega)));
  PwQuaternion result = {a * p.w + b * q.w, pw_along(pw_scale(p.v, a), q.v, b)};
  return (PwSlerp){result, {a, b}, omega};
}

PwMat4 pw_interpolate_turn(const PwModelviewKit *kit, const PwTransform *turn,
                           const PwPose *pose, PwListener *listener) {
  if (turn->type == PW_MIX_ANGLES) {
    PwVec3 angles = pw_mix3(turn->vector, turn->to, turn->t);
    PW_STEP(listener, pw_step_mix_angles, PW_TURN(turn), PW_VAR(angles),
            PW_POSE(pose));
    return pw_euler(kit, angles, turn->order, pose, listener);
  }
  PwQuaternion p = pw_quaternion_of_euler(turn->vector, turn->order);
  PwQuaternion q = pw_quaternion_of_euler(turn->to, turn->order);
  PwSlerp slerp = pw_slerp(p, q, turn->t);
  PW_STEP(listener, pw_step_slerp, PW_TURN(turn), PW_NAMED("p", pw_wxyz(p)),
          PW_NAMED("q", pw_wxyz(q)), PW_NAMED("weights", slerp.weights),
          PW_NAMED("omega", slerp.omega * 180 / PW_PI),
          PW_NAMED("result", pw_wxyz(slerp.result)), PW_POSE(pose));
  return pw_quaternion_matrix(slerp.result, pose, listener);
}
