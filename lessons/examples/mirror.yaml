# A block and a pyramid before a mirror, drawn by Garcia's virtual images. Set renderer to raytrace for the same picture by rays.
version: 1
image: {width: 160, height: 120, background: [0.03, 0.04, 0.07]}
camera: {eye: [3.6, 2.4, 5.2], target: [0, 0.7, -0.4], fov: 38, near: 2, far: 14}
ambient: 0.2
lights:
  - {position: [-1.5, 4, 3.5]}
objects:
  - name: floor
    shape: plane
    material: {diffuse: [0.6, 0.6, 0.55]}
    transform: [{scale: [2.2, 1, 1.6]}, {translate: [0, 0, 0.4]}]
  - name: mirror
    material: {diffuse: [0.02, 0.04, 0.06], reflect: 0.85}
    mesh: {positions: [[-2.2, 0, -1.2], [1.2, 0, -1.2], [1.2, 2.1, -1.2], [-2.2, 2.1, -1.2]], faces: [[0, 1, 2, 3]]}
  - name: block
    shape: cube
    material: {diffuse: [0.95, 0.45, 0.08]}
    transform: [{scale: 0.38}, {rotate: {axis: [0, 1, 0], degrees: 20}}, {translate: [0.9, 0.38, 0.3]}]
  - name: pyramid
    material: {diffuse: [0.15, 0.4, 0.95]}
    mesh:
      positions: [[-0.9, 0, 1.2], [0, 0, 1.1], [-0.5, 0, 0.3], [-0.5, 1.2, 0.85]]
      faces: [[0, 1, 3], [1, 2, 3], [2, 0, 3], [0, 2, 1]]
pipeline:
  renderer: virtual-image
