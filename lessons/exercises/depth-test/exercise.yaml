version: 1
title: The depth test
stage: rasterization
level: 1
function: pw_depth_test
solution:
  - {from: stages/rasterization/depth_buffer.c, take: [pw_depth_test]}
scene: scene.yaml
exact: true
inputs: {depth: number, stored: number}
outputs: {passed: flag}
cases:
  - {name: in front of what is there, depth: 0.25, stored: 0.5}
  - {name: behind what is there, depth: 0.75, stored: 0.5}
  - {name: at the same depth, depth: 0.5, stored: 0.5}
  - {name: the first fragment in an empty pixel, depth: 0.9, stored: 1}
  - {name: on the near plane, depth: 0, stored: 0.5}
  - {name: behind something on the near plane, depth: 0.5, stored: 0}
  - {name: on the far plane in an empty pixel, depth: 1, stored: 1}
  - {name: nearer by a hair, depth: 0.9999999, stored: 1}
  - {name: further by a hair, depth: 0.5000001, stored: 0.5}
