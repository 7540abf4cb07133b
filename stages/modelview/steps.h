// The kinds of step that modelview reports.
#ifndef PW_MODELVIEW_STEPS_H
#define PW_MODELVIEW_STEPS_H

#include "common/mesh.h"
#include "common/step.h"

extern const PwStepKind pw_step_camera_axes, pw_step_view_matrix, pw_step_push,
    pw_step_transform, pw_step_compose, pw_step_modelview_matrix,
    pw_step_normal_matrix;
extern const PwStepKind pw_step_eye_position, pw_step_add_face,
    pw_step_vertex_normal, pw_step_eye_normal, pw_step_eye_face;

enum { PW_OUTLINE_SIZE = 32 };

typedef struct {
  PwVec3 points[PW_OUTLINE_SIZE];
} PwOutline;

// A face's corners, or as many as there is room for, as the value "outline".
PwValue pw_outline_value(PwOutline *room, const PwMesh *mesh, uint32_t face);

#endif
