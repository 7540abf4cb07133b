version: 1
title: The view matrix
stage: modelview
level: 2
function: pw_look_at
solution:
  - {from: stages/modelview/look_at.c, take: [pw_look_at]}
scene: scene.yaml
inputs: {eye: vec3, target: vec3, up: vec3}
outputs: {view: matrix}
cases:
  - {name: already in place, eye: [0, 0, 0], target: [0, 0, -1], up: [0, 1, 0]}
  - {name: a few steps back, eye: [0, 0, 5], target: [0, 0, 0], up: [0, 1, 0]}
  - {name: from the side, eye: [5, 0, 0], target: [0, 0, 0], up: [0, 1, 0]}
  - {name: a target away from the origin, eye: [1, 2, 3], target: [1, 2, -1], up: [0, 1, 0]}
  - {name: looking down at a slant, eye: [0, 3, 4], target: [0, 0, 0], up: [0, 1, 0]}
  - {name: an up that is not of unit length, eye: [0, 0, 5], target: [0, 0, 0], up: [0, 3, 0]}
  - {name: a camera rolled to one side, eye: [1, 2, 5], target: [1, 2, 0], up: [0.6, 0.8, 0]}
  - {name: a world where z is up, eye: [3, -2, 7], target: [1, 1, 1], up: [0, 0, 1]}
  - {name: almost straight down, eye: [1, 20, 0], target: [0, 0, 0], up: [0, 1, 0]}
  - {name: straight down, eye: [10, 3, 10], target: [10, 0, 10], up: [0, 1, 0]}
  - {name: looking along an up of x, eye: [1, 2, 3], target: [5, 2, 3], up: [1, 0, 0]}
  - {name: looking against an up of z, eye: [1, 2, 3], target: [1, 2, 0], up: [0, 0, 1]}
