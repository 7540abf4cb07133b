version: 1
title: Which planes a point is outside
stage: clipping
level: 1
function: pw_outcode
solution:
  - {from: stages/clipping/outcode.c, take: [pw_outcode]}
scene: scene.yaml
exact: true
inputs: {position_clip: vec4}
outputs: {code: integer}
cases:
  - {name: in the middle, position_clip: [0, 0, 0.5, 1]}
  - {name: too near, position_clip: [0, 0, -2, 1]}
  - {name: too far, position_clip: [0, 0, 2, 1]}
  - {name: off to the left, position_clip: [-2, 0, 0.5, 1]}
  - {name: below, position_clip: [0, -2, 0.5, 1]}
  - {name: above and to the right, position_clip: [2, 2, 0.5, 1]}
  - {name: inside with a large w, position_clip: [3, -3, 2, 4]}
  - {name: inside with a negative z, position_clip: [0, 0, -0.5, 1]}
  - {name: "on the near, left and bottom planes", position_clip: [-2, -2, -2, 2]}
  - {name: "on the far, right and top planes", position_clip: [2, 2, 2, 2]}
  - {name: level with the eye, position_clip: [1, 0, -2, 0]}
  - {name: behind the eye, position_clip: [0, 0, -4, -1]}
