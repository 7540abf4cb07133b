version: 1
title: Clipping a line
stage: clipping
level: 3
function: pw_cohen_sutherland
solution:
  - {from: stages/clipping/clipping.h, take: [PwPlane, PwOutcode]}
  - {from: stages/clipping/outcode.c, take: [pw_outcode]}
  - {from: stages/clipping/planes.c, take: [pw_plane_distance, pw_plane_crossing]}
  - {from: stages/clipping/cohen_sutherland.c, take: [first_plane, pw_cohen_sutherland]}
scene: scene.yaml
inputs: {start: vertex, end: vertex}
outputs: {survives: flag, new_start: vertex, new_end: vertex}
cases:
  - {name: wholly inside, start: [-0.5, 0, 0, 1], end: [0.5, 0.5, 0, 1]}
  - {name: wholly to the right, start: [2, 0, 0, 1], end: [3, 0.5, 0, 1]}
  - {name: leaving on the right, start: [0, 0, 0, 1], end: [4, 1, 0, 1]}
  - {name: entering from below, start: [1, -4, 0, 1], end: [0, 0, 0, 1]}
  - {name: in one side and out of the other, start: [-3, -0.5, 0, 1], end: [2, 0.75, 0, 1]}
  - {name: passing outside a corner, start: [0, 3, 0, 1], end: [3, 0, 0, 1]}
  - {name: crossing all six planes, start: [-3, -4, -2, 1], end: [3, 4, 2, 1]}
  - {name: ends with different w, start: [0, 0, -1, 1], end: [6, 1, 2, 3]}
  - {name: an end behind the eye, start: [1, 0, 2, 3], end: [0, 0.5, -4, -1]}
  - {name: "along the edge where left meets bottom", start: [-1, -1, -3, 1], end: [-1, -1, 0, 1]}
  - {name: "along the edge where right meets top", start: [1, 1, 0, 1], end: [1, 1, 3, 1]}
  - {name: just touching a corner, tie: true, start: [0, 2, 0, 1], end: [2, 0, 0, 1]}
