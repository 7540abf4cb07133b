# A checkerboard under water. Garcia's matrix is right looking straight down, and 'Against rays' shows it drift as the view slants.
version: 1
image: {width: 160, height: 120, background: [0.03, 0.04, 0.07]}
camera: {eye: [0, 3, 1.2], target: [0, 0, -0.5], fov: 70, near: 1, far: 14}
ambient: 0.85
lights: []
objects:
  - name: water
    shape: plane
    material: {diffuse: [0, 0.04, 0.08], transmit: 0.9, ior: 1.33}
    transform: [{scale: 7}]
  - name: tiles
    shape: plane
    material: {texture: {checker: {squares: 16, colors: [[0.85, 0.9, 0.9], [0.1, 0.35, 0.5]]}}}
    transform: [{scale: 8}, {translate: [0, -1, 0]}]
pipeline:
  renderer: virtual-image
