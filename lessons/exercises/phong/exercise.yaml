version: 1
title: Phong's highlight
stage: shading
level: 2
function: pw_phong_lobe
solution:
  - {from: stages/shading/phong.c, take: [pw_phong_lobe]}
scene: scene.yaml
inputs: {normal: vec3, to_light: vec3, to_eye: vec3, shininess: number}
outputs: {amount: number}
cases:
  - {name: light and eye straight above, normal: [0, 0, 1], to_light: [0, 0, 1], to_eye: [0, 0, 1], shininess: 8}
  - {name: the eye in the mirror direction, normal: [0, 0, 1], to_light: [0.6, 0, 0.8], to_eye: [-0.6, 0, 0.8], shininess: 8}
  - {name: beside the highlight, normal: [0, 0, 1], to_light: [0.6, 0, 0.8], to_eye: [0, 0, 1], shininess: 2}
  - {name: a tilted surface, normal: [0.36, 0.48, 0.8], to_light: [0.6, 0.64, 0.48], to_eye: [0, 0.6, 0.8], shininess: 20}
  - {name: a shininess that is not whole, normal: [0, 0, 1], to_light: [0.6, 0, 0.8], to_eye: [0, 0, 1], shininess: 2.5}
  - {name: more than a right angle from the mirror direction, normal: [0, 0, 1], to_light: [0.96, 0, 0.28], to_eye: [0.8, 0, 0.6], shininess: 2}
  - {name: a light just above the horizon, normal: [0, 0, 1], to_light: [0.99995, 0, 0.01], to_eye: [-0.8, 0, 0.6], shininess: 2}
  - {name: a light on the horizon, normal: [0, 0, 1], to_light: [1, 0, 0], to_eye: [-0.8, 0, 0.6], shininess: 2}
  - {name: a light behind the surface, normal: [0, 0, 1], to_light: [0.96, 0, -0.28], to_eye: [-0.8, 0, 0.6], shininess: 2}
  - {name: the eye below the horizon, normal: [0, 0, 1], to_light: [0.8, 0, 0.6], to_eye: [-0.96, 0, -0.28], shininess: 1}
