version: 1
title: The ray to a light
stage: raytracing
level: 1
function: pw_shadow_ray
solution:
  - {from: stages/raytracing/shadow_ray.c, take: [pw_shadow_ray]}
scene: scene.yaml
tolerance: 1e-5
inputs: {position: vec3, normal: vec3, to_light: vec3, distance: number, margin: number}
outputs: {origin: vec3, direction: vec3, t_min: number, t_max: number}
cases:
  - {name: a light overhead, position: [0, 0, 0], normal: [0, 1, 0], to_light: [0, 1, 0], distance: 5, margin: 0.25}
  - {name: a light to one side, position: [1, 2, 3], normal: [0, 1, 0], to_light: [0.8, 0.6, 0], distance: 5, margin: 0.25}
  - {name: a tilted surface, position: [1, 0, -4], normal: [0.6, 0, 0.8], to_light: [0, 0, 1], distance: 3, margin: 0.5}
  - {name: a light behind the surface, position: [0, 0, 0], normal: [0, 1, 0], to_light: [0.8, -0.6, 0], distance: 5, margin: 0.25}
  - {name: a light just above the horizon, position: [0, 0, 0], normal: [0, 1, 0], to_light: [0.99995, 0.01, 0], distance: 5, margin: 0.25}
  - {name: a light just below the horizon, position: [0, 0, 0], normal: [0, 1, 0], to_light: [0.99995, -0.01, 0], distance: 5, margin: 0.25}
  - {name: a directional light, position: [0, 0, -2], normal: [0, 0, 1], to_light: [0, 0.6, 0.8], distance: .inf, margin: 0.25}
  - {name: a small margin, position: [0, 0, 0], normal: [1, 0, 0], to_light: [0.6, 0.8, 0], distance: 1, margin: 0.001}
  - {name: a light on the horizon, tie: true, position: [0, 0, 0], normal: [0, 1, 0], to_light: [1, 0, 0], distance: 5, margin: 0.25}
