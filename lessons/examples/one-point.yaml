# The camera faces the block squarely, so only the edges along z meet, straight ahead of the eye.
version: 1
image: {width: 160, height: 120, background: [0.015, 0.02, 0.03]}
camera: {eye: [2, 1.6, 4.5], target: [2, 1.6, 0], fov: 65, shift: [-0.25, -0.25], near: 2, far: 7}
ambient: 0.2
lights:
  - {direction: [-0.3, -0.8, -0.6]}
objects:
  - name: block
    shape: cube
    material: {texture: {checker: {squares: 4, colors: [[0.9, 0.85, 0.75], [0.5, 0.46, 0.4]]}}}
pipeline:
  projection.vanishing: world
