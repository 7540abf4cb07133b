version: 1
title: Rotation about any axis
stage: modelview
level: 2
function: pw_rotation
solution:
  - {from: stages/modelview/rotation.c, take: [pw_rotation]}
scene: scene.yaml
inputs: {axis: vec3, degrees: number}
outputs: {rotation: matrix}
cases:
  - {name: no turn at all, axis: [0, 1, 0], degrees: 0}
  - {name: a quarter turn about z, axis: [0, 0, 1], degrees: 90}
  - {name: a quarter turn about x, axis: [1, 0, 0], degrees: 90}
  - {name: a quarter turn about y, axis: [0, 1, 0], degrees: 90}
  - {name: a negative angle, axis: [0, 0, 1], degrees: -30}
  - {name: an axis that points backwards, axis: [0, 0, -1], degrees: 30}
  - {name: an axis that is not of unit length, axis: [0, 2, 0], degrees: 60}
  - {name: a half turn about a slanted axis, axis: [0.6, 0.8, 0], degrees: 180}
  - {name: a third of a turn about a cube's diagonal, axis: [1, 1, 1], degrees: 120}
  - {name: more than a whole turn, axis: [2, -3, 6], degrees: 400}
