version: 1
title: Lambert's law
stage: shading
level: 1
function: pw_lambert
solution:
  - {from: stages/shading/lambert.c, take: [pw_lambert]}
scene: scene.yaml
inputs: {normal: vec3, to_light: vec3}
outputs: {amount: number}
cases:
  - {name: facing the light, normal: [0, 0, 1], to_light: [0, 0, 1]}
  - {name: a slanting light, normal: [0, 0, 1], to_light: [0.8, 0, 0.6]}
  - {name: a tilted surface, normal: [0.36, 0.48, 0.8], to_light: [0.6, 0.64, 0.48]}
  - {name: facing down at a light below, normal: [0, -1, 0], to_light: [0.6, -0.8, 0]}
  - {name: a light just above the horizon, normal: [0, 1, 0], to_light: [0.99995, 0.01, 0]}
  - {name: a light on the horizon, normal: [0, 1, 0], to_light: [1, 0, 0]}
  - {name: a light below the horizon, normal: [0, 1, 0], to_light: [0.96, -0.28, 0]}
  - {name: a light straight behind, normal: [0, 0, 1], to_light: [0, 0, -1]}
