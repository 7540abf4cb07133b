// A ray in each lane, searched together. Each finds the very hit that it would alone.
#ifndef APP_PIPELINE_FAST_LANES_PACKET_H
#define APP_PIPELINE_FAST_LANES_PACKET_H

#include "pipeline/fast/lanes/lanes.h"
#include "pipeline/frame.h"

// PwSearch, in lanes.
typedef struct {
  Vec3s origin, direction;
  Floats t_min, t_max;
  bool any_will_do;
  Mask found;
  Ints target, side, tests;
  Vec3s weights;
} Packet;

// Field by field, which is faster than clearing the whole first.
INLINE void packet_start(Packet *packet, Vec3s origin, Vec3s direction, Floats t_min,
                         Floats t_max) {
  packet->origin = origin;
  packet->direction = direction;
  packet->t_min = t_min;
  packet->t_max = t_max;
  packet->any_will_do = false;
  packet->found = packet->target = packet->side = packet->tests = (Ints){0};
  packet->weights = all_of3(pw_grey(0));
}

INLINE Floats row_dot(const float row[4], Vec3s v) {
  return row[0] * v.x + row[1] * v.y + row[2] * v.z;
}

// The twins have their own code for these.
static inline bool is_plain_cube(const PwRayShape *shape) {
  return shape && shape->exact.form.type == PW_FORM_CUBE && !shape->exact.form.open &&
         !shape->exact.form.inside_out;
}

// Through the frame's BVH. The counts of tests are the readable code's, unless the frame is
// picture_only.
void TWIN(search_packet)(const Frame *frame, Packet *packet, Mask lanes);

#endif
