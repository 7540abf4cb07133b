# Three mirrors with a gloss of 0, 5 and 15 degrees: a reflection blurs most where the ball is furthest away.
version: 1
image: {width: 240, height: 150, background: [0.35, 0.45, 0.65]}
camera: {eye: [0, 2.4, 6.5], target: [0, 0.1, 0], fov: 32, near: 2, far: 12}
ambient: [0.25, 0.25, 0.25]
lights:
  - {type: point, position: [1, 5, 5]}
materials:
  ball: {diffuse: [0.85, 0.3, 0.08], specular: 0.4, shininess: 50}
objects:
  - {shape: plane, material: {reflect: 0.65, diffuse: 0.04}, transform: [{scale: [0.8, 1, 1.7]}, {translate: [-1.7, 0, 0.4]}]}
  - {shape: plane, material: {reflect: 0.65, diffuse: 0.04, gloss: 5}, transform: [{scale: [0.8, 1, 1.7]}, {translate: [0, 0, 0.4]}]}
  - {shape: plane, material: {reflect: 0.65, diffuse: 0.04, gloss: 15}, transform: [{scale: [0.8, 1, 1.7]}, {translate: [1.7, 0, 0.4]}]}
  - {shape: sphere, material: ball, transform: [{scale: [0.6, 0.6, 0.6]}, {translate: [-1.7, 0.6, -0.5]}]}
  - {shape: sphere, material: ball, transform: [{scale: [0.6, 0.6, 0.6]}, {translate: [0, 0.6, -0.5]}]}
  - {shape: sphere, material: ball, transform: [{scale: [0.6, 0.6, 0.6]}, {translate: [1.7, 0.6, -0.5]}]}
pipeline:
  renderer: raytrace
  raytracing.method: distributed
