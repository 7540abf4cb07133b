// A viewpoint outside the scene, from which its camera can be seen too.
#ifndef APP_UI_VIEWS_OBSERVER_H
#define APP_UI_VIEWS_OBSERVER_H

#include "pipeline/frame.h"

// What the user has done to the view. Zeroed, it is the default.
typedef struct {
  float yaw, pitch; // radians
  float zoom;       // as a logarithm
  PwVec2 pan;       // in halves of the pane's height
} Orbit;

enum { MOST_LANDMARKS = 52 };

// What must be in view. "Display" space has the landmarks within a unit ball, and y up.
typedef struct {
  bool around_frustum;      // then the camera stands still and the world moves; else the reverse
  PwMat4 display_from_base; // the base is eye space or world space accordingly
  PwVec3 landmarks[MOST_LANDMARKS];
  int landmark_count;
  float radius; // in the scene's units
} Framing;

Framing frame_the_world(const Frame *frame);
// The same, taking in a box of the world as well.
Framing frame_the_world_with(const Frame *frame, PwBox more);
// Just a box of the world.
Framing frame_the_box(const Frame *frame, PwBox box);
Framing frame_the_frustum(const Frame *frame);

// Corner 0..7 of the view volume, in eye space, with its back at the given distance.
PwVec3 volume_corner(const Frame *frame, int corner, float far);

typedef struct {
  const Framing *framing;
  Orbit orbit;
  float morph; // from 0 for eye space to 1 for the cube after the divide
  float aspect;
  const PwVec3 *focus; // points in eye space; if there are any, the view closes in on them
  size_t focus_count;
} Viewpoint;

typedef struct {
  PwMat4 clip_from_eye;
  PwVec3 to_light; // in eye space, over the observer's shoulder
} Observer;

Observer observe(const Frame *frame, Viewpoint viewpoint);

// A rigid turn is followed along its arc, and any other change in a straight line.
PwMat4 matrix_between(PwMat4 from, PwMat4 to, float t);

#endif
