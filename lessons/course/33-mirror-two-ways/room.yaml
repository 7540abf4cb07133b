# A spike and a block before a mirror. The camera faces the mirror squarely, 6 away, so depths are round numbers.
version: 1
image: {width: 96, height: 72, background: [0.03, 0.04, 0.07]}
camera: {eye: [0, 2, 5], target: [0, 2, 0], fov: 62, near: 2, far: 10}
ambient: 0.25
lights:
  - {position: [-3, 5, 3]}
objects:
  - name: floor
    shape: plane
    material: {diffuse: [0.6, 0.6, 0.55]}
    transform: [{scale: [3, 1, 1.3]}, {translate: [0, 0, 0.3]}]
  - name: mirror
    material: {diffuse: [0.02, 0.05, 0.08], reflect: 0.8}
    mesh: {positions: [[-2.5, 0, -1], [1.5, 0, -1], [1.5, 3.5, -1], [-2.5, 3.5, -1]], faces: [[0, 1, 2, 3]]}
  - name: spike
    material: {diffuse: [0.15, 0.4, 0.95]}
    mesh:
      positions: [[-2, 2, 1], [-2.6, 0, 1.4], [-1.4, 0, 1.4], [-1.8, 0, 0.2]]
      faces: [[0, 1, 2], [0, 2, 3], [0, 3, 1], [1, 3, 2]]
  - name: block
    shape: cube
    material: {diffuse: [0.95, 0.45, 0.08]}
    transform: [{scale: 0.5}, {translate: [2, 0.5, 0.5]}]
pipeline:
  renderer: virtual-image
