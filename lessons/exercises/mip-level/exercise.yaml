version: 1
title: Choosing a mip level
stage: texturing
level: 2
function: pw_mip_level
solution:
  - {from: stages/texturing/mip_level.c, take: [pw_mip_level]}
scene: scene.yaml
inputs: {per_x: vec2, per_y: vec2, size: size}
outputs: {level: number}
cases:
  - {name: one texel to a pixel, per_x: [0.125, 0], per_y: [0, 0.125], size: [8, 8]}
  - {name: four texels to a pixel, per_x: [0.5, 0], per_y: [0, 0.5], size: [8, 8]}
  - {name: between two levels, per_x: [0.375, 0], per_y: [0, 0.375], size: [8, 8]}
  - {name: magnified, per_x: [0.0625, 0], per_y: [0, 0.0625], size: [4, 4]}
  - {name: longer across the screen, per_x: [1, 0], per_y: [0, 0.25], size: [8, 8]}
  - {name: longer down the screen, per_x: [0.25, 0], per_y: [0, -1], size: [8, 8]}
  - {name: a turned texture, per_x: [0.3, 0.4], per_y: [-0.4, 0.3], size: [16, 16]}
  - {name: a wide texture on its side, per_x: [0, 0.25], per_y: [0.25, 0], size: [64, 8]}
  - {name: a tall texture on its side, per_x: [0, 0.25], per_y: [0.25, 0], size: [8, 64]}
  - {name: the whole texture many times over, per_x: [16, 0], per_y: [0, 16], size: [4, 4]}
  - {name: one side of no length, per_x: [0, 0], per_y: [0, 0.5], size: [8, 8]}
  - {name: a footprint of no size, per_x: [0, 0], per_y: [0, 0], size: [8, 8]}
