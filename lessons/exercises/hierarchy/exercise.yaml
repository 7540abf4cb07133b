version: 1
title: An object's place in a hierarchy
stage: modelview
level: 1
function: pw_model_matrix
solution:
  - {from: stages/modelview/matrix_stack.c, take: [pw_model_matrix]}
scene: scene.yaml
inputs: {parent: matrix, transforms: matrix list}
outputs: {model: matrix}
cases:
  - name: one transform and an unmoved parent
    parent: &identity [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    transforms:
      - &move [[1, 0, 0, 2], [0, 1, 0, 0], [0, 0, 1, -5], [0, 0, 0, 1]]
  - name: no transforms of its own
    parent: &turn [[0, 0, 1, 0], [0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, 1]]
    transforms: []
  - name: stretched and then moved
    parent: *identity
    transforms:
      - &stretch [[2, 0, 0, 0], [0, 1, 0, 0], [0, 0, 3, 0], [0, 0, 0, 1]]
      - *move
  - {name: moved and then stretched, parent: *identity, transforms: [*move, *stretch]}
  - {name: a turned child of a moved parent, parent: *move, transforms: [*turn]}
  - {name: a moved child of a turned parent, parent: *turn, transforms: [*move]}
  - {name: the same transform twice, parent: *identity, transforms: [*turn, *turn]}
  - {name: three transforms and a parent, parent: *turn, transforms: [*stretch, *turn, *move]}
