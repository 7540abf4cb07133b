version: 1
title: Where a ray meets a triangle
stage: raytracing
level: 3
function: pw_hit_triangle
solution:
  - {from: stages/raytracing/ray_triangle.c, take: [along_ray, edge, pw_hit_triangle]}
scene: scene.yaml
tolerance: 5e-4
inputs: {origin: vec3, direction: vec3, t_min: number, t_max: number, a: vec3, b: vec3, c: vec3}
outputs: {hit: flag, t: number, weights: vec3}
cases:
  - {name: straight at the front, origin: [0.25, 0.125, 0], direction: [0, 0, -1], t_min: 0, t_max: .inf, a: [0, 0, -5], b: [1, 0, -5], c: [0, 1, -5]}
  - {name: straight at the back, origin: [1, 0.5, -8], direction: [0, 0, 1], t_min: 0, t_max: 100, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
  - {name: just past the edge from b to c, origin: [2, 2.02, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
  - {name: a direction that is not of unit length, origin: [0, 0, 0], direction: [2, 1, 0.5], t_min: 0, t_max: 100, a: [4, 0, 0], b: [2, 4, 0], c: [6, 2, 4]}
  - {name: a small triangle from the front, origin: [0.02, 1, -0.01], direction: [0, -1, 0], t_min: 0, t_max: 100, a: [0, 0, 0], b: [0.1, 0, 0], c: [0, 0, -0.1]}
  - {name: a small triangle from the back, origin: [0.02, -1, -0.01], direction: [0, 1, 0], t_min: 0, t_max: 100, a: [0, 0, 0], b: [0.1, 0, 0], c: [0, 0, -0.1]}
  - {name: the triangle is behind, origin: [1, 0.5, 0], direction: [0, 0, 1], t_min: 0, t_max: 100, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
  - {name: the triangle is before t_min, origin: [1, 0.5, 0], direction: [0, 0, -1], t_min: 6, t_max: 100, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
  - {name: the triangle is beyond t_max, origin: [1, 0.5, 0], direction: [0, 0, -1], t_min: 0, t_max: 4, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
  - {name: parallel to the triangle, origin: [-2, 1, -4], direction: [1, 0, 0], t_min: 0, t_max: .inf, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
  - {name: a triangle with no area, origin: [1, 1, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, a: [0, 0, -5], b: [2, 2, -5], c: [4, 4, -5]}
  - {name: exactly on an edge, tie: true, origin: [1, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, a: [0, 0, -5], b: [4, 0, -5], c: [0, 4, -5]}
