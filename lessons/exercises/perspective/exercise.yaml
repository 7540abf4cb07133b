version: 1
title: Perspective from a field of view
stage: projection
level: 2
function: pw_perspective
solution:
  - {from: stages/projection/projection.h, take: [PwViewVolume]}
  - {from: stages/projection/perspective.c, take: [pw_view_volume, pw_frustum, pw_perspective]}
scene: scene.yaml
inputs: {fov_degrees: number, aspect: number, near: number, far: number}
outputs: {projection: matrix}
cases:
  - {name: a right angle and a square picture, fov_degrees: 90, aspect: 1, near: 1, far: 3}
  - {name: sixty degrees, fov_degrees: 60, aspect: 1, near: 1, far: 3}
  - {name: a wide picture, fov_degrees: 90, aspect: 2, near: 1, far: 3}
  - {name: a tall picture, fov_degrees: 90, aspect: 0.5, near: 1, far: 3}
  - {name: a near plane that is not at 1, fov_degrees: 90, aspect: 1, near: 2, far: 10}
  - {name: a long lens, fov_degrees: 10, aspect: 1.5, near: 5, far: 25}
  - {name: a very wide angle, fov_degrees: 150, aspect: 1.5, near: 0.5, far: 4.5}
  - {name: a distant far plane, fov_degrees: 45, aspect: 1.25, near: 0.1, far: 1000}
