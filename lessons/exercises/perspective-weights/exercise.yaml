version: 1
title: Perspective-correct weights
stage: rasterization
level: 2
function: pw_perspective_weights
solution:
  - {from: stages/rasterization/perspective_weights.c, take: [pw_perspective_weights]}
scene: scene.yaml
inputs: {screen_weights: vec3, inverse_w: vec3}
outputs: {weights: vec3}
cases:
  - {name: no perspective, screen_weights: [0.5, 0.3, 0.2], inverse_w: [1, 1, 1]}
  - {name: every corner equally far, screen_weights: [0.5, 0.3, 0.2], inverse_w: [0.25, 0.25, 0.25]}
  - {name: on a corner, screen_weights: [0, 1, 0], inverse_w: [1, 0.5, 0.25]}
  - {name: halfway along an edge that recedes, screen_weights: [0.5, 0.5, 0], inverse_w: [0.75, 0.25, 1]}
  - {name: three different distances, screen_weights: [0.2, 0.3, 0.5], inverse_w: [1, 0.5, 0.1]}
  - {name: a corner close to the eye, screen_weights: [0.5, 0.4, 0.1], inverse_w: [0.5, 1, 20]}
  - {name: a triangle far away, screen_weights: [0.25, 0.25, 0.5], inverse_w: [0.0001, 0.0002, 0.0004]}
