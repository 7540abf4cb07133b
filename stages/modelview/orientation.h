// Ways to say how an object is turned, sheared or mirrored. Each gives a
// matrix.
#ifndef PW_MODELVIEW_ORIENTATION_H
#define PW_MODELVIEW_ORIENTATION_H

#include "modelview/modelview.h"

// Where a transform finds its object. Only the steps use this, to draw on it.
typedef struct {
  const PwScene *scene;
  int node;
  const PwMatrixStack *stack;
  const PwMat4 *earlier; // the object's transforms so far
  int earlier_count;
} PwPose;

// The product of the earlier transforms.
PwMat4 pw_pose_matrix(const PwPose *pose);
// A vertex of the object or its children that those leave far from the origin.
// Never zero.
PwVec3 pw_pose_tip(const PwPose *pose);

// The values that every step about a pose reports.
#define PW_POSE(pose)                                                          \
  PW_NAMED("node", (pose)->node),                                              \
      PW_NAMED("name", (pose)->scene->nodes[(pose)->node].name),               \
      PW_NAMED("parent", (pose)->stack->world_from[(pose)->stack->size - 2]),  \
      PW_NAMED("before", pw_pose_matrix(pose)),                                \
      PW_NAMED("tip", pw_pose_tip(pose)),                                      \
      pw_words_value("stack", (pose)->stack->names, (pose)->stack->size)

// In all that follows, `pose` may be NULL if `listener` is.

// `factors` has the shear's six factors off the diagonal of its upper left 3x3.
PwMat4 pw_shear(PwMat4 factors);
// In the plane through the origin. `normal` may have any length but zero.
PwMat4 pw_reflection(PwVec3 normal, const PwPose *pose, PwListener *listener);

PwMat4 pw_axis_angle(const PwModelviewKit *kit, PwVec3 axis, float degrees,
                     const PwPose *pose, PwListener *listener);
// `angles` are in degrees about x, y and z, whatever the order.
PwMat4 pw_euler(const PwModelviewKit *kit, PwVec3 angles, PwEulerOrder order,
                const PwPose *pose, PwListener *listener);

// --- Quaternions ---

static inline PwVec4 pw_wxyz(PwQuaternion q) {
  return (PwVec4){q.w, q.v.x, q.v.y, q.v.z};
}

// The product a b, which turns by b first.
PwQuaternion pw_quaternion_product(PwQuaternion a, PwQuaternion b);
PwQuaternion pw_quaternion_of_euler(PwVec3 angles, PwEulerOrder order);
// `q` may have any length but zero.
PwMat4 pw_quaternion_matrix(PwQuaternion q, const PwPose *pose,
                            PwListener *listener);

// --- From one orientation to another ---

typedef struct {
  PwQuaternion result;
  PwVec2 weights; // of p and q; q's is negative if it went to -q instead
  double omega;   // the angle between the two, in radians
} PwSlerp;

// For unit quaternions, and t from 0 to 1.
PwSlerp pw_slerp(PwQuaternion p, PwQuaternion q, double t);

// For a transform of type PW_SLERP or PW_MIX_ANGLES.
PwMat4 pw_interpolate_turn(const PwModelviewKit *kit, const PwTransform *turn,
                           const PwPose *pose, PwListener *listener);

#endif
