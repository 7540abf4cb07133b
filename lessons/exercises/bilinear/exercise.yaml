version: 1
title: The four texels of a bilinear filter
stage: texturing
level: 2
function: pw_bilinear_taps
solution:
  - {from: stages/texturing/texturing.h, take: [pw_texel_floor]}
  - {from: stages/texturing/bilinear.c, take: [pw_bilinear_taps]}
scene: scene.yaml
inputs: {uv: vec2, size: size}
outputs: {taps: tap set}
cases:
  - {name: midway between four centres, uv: [0.5, 0.5], size: [2, 2]}
  - {name: on a texel's centre, uv: [0.375, 0.625], size: [4, 4]}
  - {name: between two centres in a row, uv: [0.4375, 0.375], size: [4, 4]}
  - {name: between two centres in a column, uv: [0.375, 0.4375], size: [4, 4]}
  - {name: four different weights, uv: [0.4, 0.55], size: [4, 4]}
  - {name: a wide texture, uv: [0.6, 0.6], size: [8, 2]}
  - {name: the bottom left corner, uv: [0, 0], size: [4, 4]}
  - {name: the top right corner, uv: [1, 1], size: [4, 4]}
  - {name: left of and below the texture, uv: [-0.3, -1.2], size: [4, 4]}
  - {name: a texture of one texel, uv: [0.25, 0.875], size: [1, 1]}
