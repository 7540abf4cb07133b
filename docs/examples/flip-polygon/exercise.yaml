version: 1
title: Turning a polygon over
stage: clipping
level: 1
function: flip_polygon
inputs: {corners: vec3 list}
outputs: {flipped: vec3 ring}
cases:
  - {name: a triangle, corners: [[0, 0, 0], [1, 0, 0], [0, 1, 0]]}
  - {name: a square, corners: [[0, 0, 2], [1, 0, 2], [1, 1, 2], [0, 1, 2]]}
