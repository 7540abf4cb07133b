# Each pillar keeps the same share of the colour of the one before. The fog's step ends texturing.
version: 1
image: {width: 240, height: 180, background: [0.55, 0.62, 0.7]}
camera: {eye: [1.8, 1.6, 5], target: [0, 1.1, -3], fov: 45, near: 1, far: 70}
ambient: 0.25
lights:
  - {direction: [-1, -1.5, -0.6]}
fog: {density: 0.06}
materials:
  brick: {diffuse: [0.6, 0.12, 0.05]}
objects:
  - name: ground
    shape: plane
    material: {diffuse: [0.1, 0.2, 0.06]}
    transform:
      - scale: 60
  - {shape: cube, material: brick, transform: [{scale: [0.3, 1.3, 0.3]}, {translate: [-1.2, 1.3, 0]}]}
  - {shape: cube, material: brick, transform: [{scale: [0.3, 1.3, 0.3]}, {translate: [-1.2, 1.3, -4]}]}
  - {shape: cube, material: brick, transform: [{scale: [0.3, 1.3, 0.3]}, {translate: [-1.2, 1.3, -8]}]}
  - {shape: cube, material: brick, transform: [{scale: [0.3, 1.3, 0.3]}, {translate: [-1.2, 1.3, -12]}]}
  - {shape: cube, material: brick, transform: [{scale: [0.3, 1.3, 0.3]}, {translate: [-1.2, 1.3, -16]}]}
  - {shape: cube, material: brick, transform: [{scale: [0.3, 1.3, 0.3]}, {translate: [-1.2, 1.3, -20]}]}
