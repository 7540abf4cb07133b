version: 1
title: From clip space to the screen
stage: rasterization
level: 1
function: pw_to_screen
solution:
  - {from: stages/rasterization/viewport.c, take: [snap, pw_to_screen]}
scene: scene.yaml
inputs: {position_clip: vec4, image: size}
outputs: {x: integer, y: integer, depth: number, inverse_w: number}
cases:
  - {name: the middle of the view, position_clip: [0, 0, 0, 1], image: [4, 4]}
  - {name: top left on the near plane, position_clip: [-1, 1, -1, 1], image: [4, 4]}
  - {name: bottom right on the far plane, position_clip: [1, -1, 1, 1], image: [4, 4]}
  - {name: a wide image, position_clip: [0.5, 0.5, 0.5, 1], image: [8, 2]}
  - {name: an image of odd size, position_clip: [0, 0, 0, 1], image: [5, 3]}
  - {name: w is not 1, position_clip: [1, -2, 3, 4], image: [4, 4]}
  - {name: between two subpixels, position_clip: [1, 1, 0, 3], image: [4, 4]}
  - {name: outside the image, position_clip: [-4, 5, 0, 3], image: [4, 4]}
  - {name: the largest image, position_clip: [1, -0.5, 0, 1], image: [16384, 16384]}
  - {name: halfway between two subpixels, tie: true, position_clip: [1, 0, 0, 256], image: [1, 1]}
