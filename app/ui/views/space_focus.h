// Which faces a step is about, where it has put them, and how a view in three dimensions frames
// them.
#ifndef APP_UI_VIEWS_SPACE_FOCUS_H
#define APP_UI_VIEWS_SPACE_FOCUS_H

#include "ui/views/views.h"

typedef LIST_OF(PwVec3) Points;

PwFaceRange faces_under(const Frame *frame, int node);
// What takes a node's faces from where they end up to where `pose` would put them, in eye space.
PwMat4 movement_to(const Frame *frame, int node, PwMat4 pose);
const PwMark *find_object(const ShownStep *step, PwRole role);
// An object glides from the pose that one step gave it to the next step's.
bool follow_object(Views *views);
SolidLook look_of(const Views *views, Stage stage);
// The face in hand, or else the node, or else all the objects.
Points focus_of(const Views *views);
// Figures take the close-up's place, so the main view closes in on their object and its marks.
bool frame_the_object(const Views *views, Framing *framing);
// Shadows are about the objects and the lights, so the camera may be left out of the view.
bool frame_the_lit_scene(const Views *views, Framing *framing);

#endif
