version: 1
title: Bresenham's line
stage: rasterization
level: 2
function: pw_bresenham
solution:
  - {from: stages/rasterization/bresenham.c, take: [pw_bresenham]}
scene: scene.yaml
exact: true
inputs: {a: vec2, b: vec2, scissor: rect}
outputs: {covered: sample set}
cases:
  - {name: level, a: [0.5, 1.5], b: [4.5, 1.5], scissor: [0, 0, 8, 8]}
  - {name: upright, a: [1.5, 0.5], b: [1.5, 4.5], scissor: [0, 0, 8, 8]}
  - {name: diagonal, a: [0.5, 3.5], b: [3.5, 0.5], scissor: [0, 0, 8, 8]}
  - {name: gently down, a: [0.5, 0.5], b: [5.5, 2.5], scissor: [0, 0, 8, 8]}
  - {name: gently up, a: [0.5, 2.5], b: [5.5, 0.5], scissor: [0, 0, 8, 8]}
  - {name: steep, a: [0.5, 0.5], b: [2.5, 5.5], scissor: [0, 0, 8, 8]}
  - {name: from right to left, a: [5.5, 2.5], b: [0.5, 0.5], scissor: [0, 0, 8, 8]}
  - {name: both ends in one pixel, a: [2.25, 2.25], b: [2.75, 2.5], scissor: [0, 0, 8, 8]}
  - {name: halfway between two pixels, a: [0.5, 0.5], b: [2.5, 1.5], scissor: [0, 0, 8, 8]}
  - {name: halfway and drawn from the bottom, a: [0.5, 2.5], b: [1.5, 0.5], scissor: [0, 0, 8, 8]}
  - {name: ends away from the centres, a: [0.875, 0.875], b: [5, 2], scissor: [0, 0, 8, 8]}
  - {name: cut by the scissor, a: [-1.5, -0.5], b: [7.5, 4.5], scissor: [1, 1, 5, 4]}
