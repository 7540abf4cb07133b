# The camera is turned and looks down, so the upright edges meet too, below the picture.
version: 1
image: {width: 160, height: 120, background: [0.015, 0.02, 0.03]}
camera: {eye: [2.2, 2.4, 2.5], target: [0, 0, 0], fov: 60, near: 2, far: 7}
ambient: 0.2
lights:
  - {direction: [-0.3, -0.8, -0.6]}
objects:
  - name: block
    shape: cube
    material: {texture: {checker: {squares: 4, colors: [[0.9, 0.85, 0.75], [0.5, 0.46, 0.4]]}}}
pipeline:
  projection.vanishing: world
