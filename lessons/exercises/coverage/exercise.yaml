version: 1
title: The pixels that a triangle covers
stage: rasterization
level: 3
function: pw_fill_by_edges
solution:
  - from: stages/rasterization/edge_function.c
    take: [Edge, edge_through, edge_value, covers, samples_around, in_pixels, pw_fill_by_edges]
scene: scene.yaml
exact: true
inputs: {a: vec2, b: vec2, c: vec2, scissor: rect}
outputs: {covered: sample set}
cases:
  - {name: no centre on an edge, a: [0, 0], b: [1, 5], c: [6, 1.25], scissor: [0, 0, 8, 8]}
  - {name: the other winding, a: [0, 0], b: [6, 1.25], c: [1, 5], scissor: [0, 0, 8, 8]}
  - {name: the upper half of a square, a: [0, 0], b: [2, 2], c: [2, 0], scissor: [0, 0, 8, 8]}
  - {name: the lower half of a square, a: [0, 0], b: [0, 2], c: [2, 2], scissor: [0, 0, 8, 8]}
  - {name: centres on the top and left edges, a: [0.5, 0.5], b: [0.5, 3.5], c: [3.5, 0.5], scissor: [0, 0, 8, 8]}
  - {name: centres on the bottom and right edges, a: [3.5, 3.5], b: [0.5, 3.5], c: [3.5, 0.5], scissor: [0, 0, 8, 8]}
  - {name: the smallest triangle that covers a centre, a: [0.5, 0.5], b: [0.5, 0.50390625], c: [0.50390625, 0.5], scissor: [0, 0, 8, 8]}
  - {name: a left edge that is almost level, a: [1.5, 1.5], b: [1.5, 4.5], c: [4.5, 1.49609375], scissor: [0, 0, 8, 8]}
  - {name: too small to hold a centre, a: [0.75, 0.75], b: [1, 1.25], c: [1.25, 0.75], scissor: [0, 0, 8, 8]}
  - {name: no area, a: [0.5, 0.5], b: [2.5, 2.5], c: [4.5, 4.5], scissor: [0, 0, 8, 8]}
  - {name: cut by the scissor, a: [-2, -1], b: [1, 9], c: [9, 1], scissor: [1, 2, 5, 6]}
  - {name: too large for 32 bits, a: [-200, -100], b: [0, 200], c: [200, -100], scissor: [0, 0, 3, 3]}
