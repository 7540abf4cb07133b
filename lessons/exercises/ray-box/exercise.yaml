version: 1
title: Whether a ray meets a box
stage: raytracing
level: 3
function: pw_hit_box
solution:
  - {from: stages/raytracing/ray_box.c, take: [largest_part, pw_hit_box]}
scene: scene.yaml
inputs: {origin: vec3, direction: vec3, t_min: number, t_max: number, low: vec3, high: vec3}
outputs: {hit: flag}
cases:
  - {name: slanting through, origin: [0, 0, 0], direction: [1, 1, 1], t_min: 0, t_max: .inf, low: [1, 2, 1], high: [3, 4, 5]}
  - {name: slanting through backwards, origin: [6, 6, 6], direction: [-1, -1, -1], t_min: 0, t_max: 100, low: [1, 2, 1], high: [3, 4, 5]}
  - {name: just past an edge, origin: [0, 0, 0], direction: [1, 1, 1], t_min: 0, t_max: 100, low: [1, 2.01, 1], high: [2, 4, 5]}
  - {name: along an axis and through, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, low: [-0.5, -0.5, -5], high: [0.5, 0.5, -3]}
  - {name: along an axis and to the left, origin: [-1, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: .inf, low: [-0.5, -0.5, -5], high: [0.5, 0.5, -3]}
  - {name: along an axis and above a tiny box, origin: [0, 0.0005, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, low: [-0.0001, -0.0001, -0.0005], high: [0.0001, 0.0001, -0.0003]}
  - {name: starting and ending inside, origin: [0, 0, 0], direction: [1, 2, -1], t_min: 0, t_max: 0.25, low: [-1, -1, -1], high: [1, 1, 1]}
  - {name: the box is behind, origin: [6, 6, 6], direction: [1, 1, 1], t_min: 0, t_max: 100, low: [1, 2, 1], high: [3, 4, 5]}
  - {name: the box is before t_min, origin: [0, 0, 0], direction: [1, 1, 1], t_min: 4, t_max: 100, low: [1, 2, 1], high: [3, 4, 5]}
  - {name: the box is beyond t_max, origin: [0, 0, 0], direction: [0.5, 0.5, 0.5], t_min: 0, t_max: 3, low: [1, 2, 1], high: [3, 4, 5]}
  - {name: a flat box, origin: [0, 2, 0], direction: [0.25, -1, 0.25], t_min: 0, t_max: 100, low: [-1, 0, -1], high: [1, 0, 1]}
  - {name: sliding along a face, tie: true, origin: [1, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, low: [-1, -1, -5], high: [1, 1, -3]}
