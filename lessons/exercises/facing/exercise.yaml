version: 1
title: Front or back
stage: clipping
level: 2
function: pw_facing
solution:
  - {from: stages/clipping/facing.c, take: [determinant, pw_facing]}
scene: scene.yaml
inputs: {polygon: vertex list}
outputs: {sign: integer}
cases:
  - {name: counter-clockwise, polygon: [[0, 0, 0, 1], [1, 0, 0, 1], [0, 1, 0, 1]]}
  - {name: clockwise, polygon: [[0, 0, 0, 1], [0, 1, 0, 1], [1, 0, 0, 1]]}
  - {name: edge on, polygon: [[-1, -1, 0, 1], [0, 0, 1, 1], [1, 1, 0, 1]]}
  - {name: a tiny triangle, polygon: [[0, 0, 0, 1], [0.001, 0, 0, 1], [0, 0.001, 0, 1]]}
  - {name: a wall that only perspective shows, polygon: [[-1, 0, -1, 1], [-1, 0, 3.5, 4], [-1, 1, -1, 1]]}
  - {name: one corner behind the eye, polygon: [[1, -1, 0.5, 2], [-1, -1, 0.5, 2], [0, -1, -4, -1]]}
  - {name: two corners behind the eye, polygon: [[0, -1, 0.5, 2], [-1, -1, -4, -1], [1, -1, -4, -1]]}
  - {name: a corner level with the eye, polygon: [[1, -1, 0.5, 2], [0, -1, -2.5, 0], [-1, -1, 0.5, 2]]}
  - {name: the first three corners in a line, polygon: [[-1, 0, 0, 1], [0, 0, 0, 1], [1, 0, 0, 1], [0, 1, 0, 1]]}
  - {name: a dent at the second corner, polygon: [[-1, -1, 0, 1], [0, 0, 0, 1], [1, -1, 0, 1], [0, 1, 0, 1]]}
  - {name: a dent at the last corner, polygon: [[1, -1, 0, 1], [0, 1, 0, 1], [-1, -1, 0, 1], [0, 0, 0, 1]]}
