version: 1
title: An off-centre frustum
stage: projection
level: 3
function: pw_frustum
solution:
  - {from: stages/projection/perspective.c, take: [pw_frustum]}
scene: scene.yaml
inputs: {left: number, right: number, bottom: number, top: number, near: number, far: number}
outputs: {projection: matrix}
cases:
  - {name: a centred square window, left: -1, right: 1, bottom: -1, top: 1, near: 1, far: 3}
  - {name: a wide window, left: -2, right: 2, bottom: -1, top: 1, near: 1, far: 3}
  - {name: the same window further away, left: -2, right: 2, bottom: -1, top: 1, near: 4, far: 12}
  - {name: one eye of a stereo pair, left: -1.5, right: 2.5, bottom: -1, top: 1, near: 2, far: 10}
  - {name: the upper half of a picture, left: -1, right: 1, bottom: 0, top: 1, near: 1, far: 5}
  - {name: a window that misses the line of sight, left: 1, right: 3, bottom: -5, top: -1, near: 2, far: 6}
  - {name: a distant far plane, left: -0.08, right: 0.08, bottom: -0.05, top: 0.05, near: 0.1, far: 1000}
