version: 1
title: Orthographic projection
stage: projection
level: 1
function: pw_orthographic
solution:
  - {from: stages/projection/orthographic.c, take: [pw_orthographic]}
scene: scene.yaml
inputs: {left: number, right: number, bottom: number, top: number, near: number, far: number}
outputs: {projection: matrix}
cases:
  - {name: the cube itself, left: -1, right: 1, bottom: -1, top: 1, near: -1, far: 1}
  - {name: a wide box, left: -4, right: 4, bottom: -2, top: 2, near: -1, far: 1}
  - {name: a box ahead of the eye, left: -1, right: 1, bottom: -1, top: 1, near: 1, far: 5}
  - {name: a box off to the right, left: 1, right: 5, bottom: -1, top: 1, near: -1, far: 1}
  - {name: a box below the eye, left: -1, right: 1, bottom: -5, top: -1, near: -1, far: 1}
  - {name: the near plane at the eye, left: -2, right: 2, bottom: -1, top: 1, near: 0, far: 10}
  - {name: pixels counted from the top left, left: 0, right: 40, bottom: 25, top: 0, near: -1, far: 1}
