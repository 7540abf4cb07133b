version: 1
title: Where a ray meets a sphere
stage: raytracing
level: 2
function: pw_hit_sphere
solution:
  - {from: stages/raytracing/ray_sphere.c, take: [pw_hit_sphere]}
scene: scene.yaml
tolerance: 2e-4
inputs: {origin: vec3, direction: vec3, t_min: number, t_max: number, centre: vec3, radius: number}
outputs: {hit: flag, t: number}
cases:
  - {name: straight at the centre, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, centre: [0, 0, -5], radius: 2}
  - {name: passing by, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, centre: [3, 0, -5], radius: 2}
  - {name: off centre, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, centre: [3, 0, -9], radius: 5}
  - {name: a direction that is not of unit length, origin: [0, 0, 0], direction: [0, 0, -2], t_min: 0, t_max: 100, centre: [0, 0, -5], radius: 2}
  - {name: starting inside, origin: [0, 0, -4], direction: [0, 0, -1], t_min: 0, t_max: 100, centre: [0, 0, -5], radius: 2}
  - {name: the sphere is behind, origin: [0, 0, 0], direction: [0, 0, 1], t_min: 0, t_max: 100, centre: [0, 0, -5], radius: 2}
  - {name: the near side is before t_min, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 4, t_max: 100, centre: [0, 0, -5], radius: 2}
  - {name: the sphere is beyond t_max, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 2, centre: [0, 0, -5], radius: 2}
  - {name: no end to the ray, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: .inf, centre: [0, 0, -5], radius: 2}
  - {name: just touching, tie: true, origin: [0, 0, 0], direction: [0, 0, -1], t_min: 0, t_max: 100, centre: [2, 0, -5], radius: 2}
