version: 1
image: {width: 40, height: 30, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 33, near: 1, far: 10}
pipeline: {shading.model: lambert}
ambient: 0.15
lights:
  - {type: directional, direction: [3, -2, -1], color: 0.85}
objects:
  - {name: ball, shape: sphere, segments: 16, material: {diffuse: [0.9, 0.4, 0.1]}}
