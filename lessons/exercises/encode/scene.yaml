version: 1
image: {width: 32, height: 24, background: [0.001, 0.002, 0.01]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 33, near: 1, far: 10}
ambient: 0.02
# Bright enough to go past white.
lights:
  - {type: directional, direction: [3, -2, -2], color: 1.3}
objects:
  - {name: ball, shape: sphere, segments: 16, material: {diffuse: [0.9, 0.4, 0.1], specular: 0.6, shininess: 10}}
