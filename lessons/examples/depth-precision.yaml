# In projection, see the smallest gap grow with distance. Then move the near plane out to 2.
version: 1
image: {width: 160, height: 90, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 2, 12], target: [0, 0, 0], fov: 35, near: 0.5, far: 24}
ambient: 0.2
objects:
  - {name: near, shape: cube, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.6}, {translate: [-1.6, 0, 6]}]}
  - {name: middle, shape: cube, material: {diffuse: [0.2, 0.7, 0.3]}, transform: [{scale: 0.6}]}
  - {name: far, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.6}, {translate: [4, 0, -9]}]}
pipeline:
  projection.precision: show
