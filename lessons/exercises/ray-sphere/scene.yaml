version: 1
# Rays start inside the glass ball, and the near plane hides the green one.
image: {width: 40, height: 30, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1, 4], target: [0, 0.2, 0], fov: 40, near: 2, far: 20}
pipeline: {renderer: raytrace, raytracing.accelerator: none, raytracing.depth: 3}
ambient: [0.15, 0.15, 0.15]
lights:
  - {type: point, position: [-3, 4, 3]}
materials:
  orange: {diffuse: [0.9, 0.4, 0.1], specular: [0.4, 0.4, 0.4], shininess: 20}
  blue: {diffuse: [0.15, 0.4, 0.9]}
  green: {diffuse: [0.2, 0.7, 0.2]}
  glass: {diffuse: 0.1, transmit: 0.9, ior: 1.3}
objects:
  - {name: large, shape: sphere, material: orange, transform: [{translate: [-0.6, 0.2, 0]}]}
  - {name: small, shape: sphere, material: blue, transform: [{scale: 0.7}, {translate: [0.8, 0.1, -1]}]}
  - {name: glass, shape: sphere, material: glass, transform: [{scale: 0.45}, {translate: [0.1, 0.1, 1.5]}]}
  - {name: too near, shape: sphere, material: green, transform: [{scale: 0.1}, {translate: [0.3, 1.02, 3]}]}
