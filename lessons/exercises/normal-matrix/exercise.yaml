version: 1
title: The matrix for normals
stage: modelview
level: 2
function: pw_normal_matrix
solution:
  - {from: stages/modelview/normal_matrix.c, take: [cofactors, pw_normal_matrix]}
scene: scene.yaml
inputs: {modelview: matrix}
outputs: {normal_matrix: matrix}
cases:
  - {name: a turn, modelview: [[0, -1, 0, 0], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}
  - {name: a move, modelview: [[1, 0, 0, 2], [0, 1, 0, 3], [0, 0, 1, -5], [0, 0, 0, 1]]}
  - {name: a stretch along x, modelview: [[2, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}
  - {name: twice the size, modelview: [[2, 0, 0, 0], [0, 2, 0, 0], [0, 0, 2, 0], [0, 0, 0, 1]]}
  - {name: a shear, modelview: [[1, 1, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}
  - {name: a mirror image, modelview: [[-1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}
  - {name: "stretched, turned and moved", modelview: [[0, 0, 4, 1], [0, 0.5, 0, 2], [-2, 0, 0, -6], [0, 0, 0, 1]]}
  - {name: flattened onto the floor, modelview: [[2, 0, 0, 0], [0, 0, 0, 0], [0, 0, 3, -5], [0, 0, 0, 1]]}
  - {name: flattened onto a slope, modelview: [[1, 2, 4, 1], [3, -1, 5, 2], [2, 3, 7, -5], [0, 0, 0, 1]]}
