// A scene whose numbers can be worked out by hand.
#ifndef TESTS_APP_UI_SCENES_H
#define TESTS_APP_UI_SCENES_H

// One unit is one pixel, and the origin is the middle of a 16 by 12 image. Primitive 0 is a right
// triangle with corners at the screen points (2, 2), (2, 10) and (10, 10). Primitive 1 is a small
// triangle hidden behind it, 2 faces away, and 3 is off to the side.
#define PLAIN_SCENE                                                                                \
  "# A comment that must survive.\n"                                                               \
  "image: {width: 16, height: 12}\n"                                                               \
  "camera: {projection: orthographic, height: 12, eye: [0, 0, 10], near: 5, far: 15}\n"            \
  "lights: [{position: [4, 5, 6]}]\n"                                                              \
  "objects:\n"                                                                                     \
  "  - name: sail\n"                                                                               \
  "    mesh:\n"                                                                                    \
  "      positions: [[-6, 4, 0], [-6, -4, 0], [2, -4, 0],\n"                                       \
  "                  [-5, 0, -1], [-5, -3, -1], [-2, -3, -1],\n"                                   \
  "                  [20, 0, 0], [21, 0, 0], [20, 1, 0]]\n"                                        \
  "      faces: [[0, 1, 2], [3, 4, 5], [5, 4, 3], [6, 7, 8]]\n"

#endif
