version: 1
title: The texel that uv falls in
stage: texturing
level: 1
function: pw_nearest_texel
solution:
  - {from: stages/texturing/texturing.h, take: [pw_texel_floor]}
  - {from: stages/texturing/nearest.c, take: [pw_nearest_texel]}
scene: scene.yaml
inputs: {uv: vec2, size: size}
outputs: {texel: pixel}
cases:
  - {name: the centre of the bottom left texel, uv: [0.125, 0.125], size: [4, 4]}
  - {name: near a texel's top right corner, uv: [0.49, 0.74], size: [4, 4]}
  - {name: a wide texture, uv: [0.7, 0.7], size: [8, 2]}
  - {name: the lower of two texels, uv: [0.5, 0.25], size: [1, 2]}
  - {name: the bottom left corner, uv: [0, 0], size: [4, 4]}
  - {name: on the line between texels, uv: [0.5, 0.25], size: [4, 4]}
  - {name: the top right corner, uv: [1, 1], size: [4, 4]}
  - {name: just left of and below the texture, uv: [-0.1, -0.3], size: [4, 4]}
  - {name: on a line outside the texture, uv: [-0.5, -1], size: [4, 4]}
  - {name: many textures away, uv: [100.3, -200.3], size: [16, 8]}
