version: 1
title: Bending a ray through glass
stage: raytracing
level: 3
function: pw_refract
solution:
  - {from: stages/raytracing/refraction.c, take: [pw_refract]}
scene: scene.yaml
tolerance: 5e-4
inputs: {direction: vec3, normal: vec3, ratio: number}
outputs: {passes: flag, refracted: vec3}
cases:
  - {name: head on, direction: [0, -1, 0], normal: [0, 1, 0], ratio: 0.5}
  - {name: the same index on both sides, direction: [0.6, -0.8, 0], normal: [0, 1, 0], ratio: 1}
  - {name: into glass at 30 degrees, direction: [0.5, -0.8660254, 0], normal: [0, 1, 0], ratio: 0.6666667}
  - {name: out of glass at 30 degrees, direction: [0.5, 0.8660254, 0], normal: [0, -1, 0], ratio: 1.5}
  - {name: into water at a low angle, direction: [0, -0.28, 0.96], normal: [0, 1, 0], ratio: 0.75}
  - {name: a tilted surface, direction: [-0.36, -0.48, -0.8], normal: [0.6, 0.64, 0.48], ratio: 0.5}
  - {name: just short of the critical angle, direction: [0.8, -0.6, 0], normal: [0, 1, 0], ratio: 1.24}
  - {name: just past the critical angle, direction: [0.8, -0.6, 0], normal: [0, 1, 0], ratio: 1.26}
  - {name: total internal reflection, direction: [0.96, -0.28, 0], normal: [0, 1, 0], ratio: 1.5}
