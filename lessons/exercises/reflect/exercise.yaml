version: 1
title: The mirror ray
stage: raytracing
level: 1
function: pw_reflect
solution:
  - {from: stages/raytracing/refraction.c, take: [pw_reflect]}
scene: scene.yaml
inputs: {direction: vec3, normal: vec3}
outputs: {reflected: vec3}
cases:
  - {name: straight down at a floor, direction: [0, -1, 0], normal: [0, 1, 0]}
  - {name: slanting at a floor, direction: [0.6, -0.8, 0], normal: [0, 1, 0]}
  - {name: slanting at a ceiling, direction: [0, 0.8, -0.6], normal: [0, -1, 0]}
  - {name: slanting at a wall, direction: [0.36, 0.48, -0.8], normal: [0, 0, 1]}
  - {name: a tilted mirror, direction: [0, 0, -1], normal: [0.6, 0, 0.8]}
  - {name: nothing along an axis, direction: [-0.36, -0.48, -0.8], normal: [0.6, 0.64, 0.48]}
  - {name: skimming along the surface, direction: [1, 0, 0], normal: [0, 1, 0]}
