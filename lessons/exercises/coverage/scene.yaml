version: 1
image: {width: 32, height: 16, background: [0.02, 0.03, 0.06]}
# One unit is one pixel, and whole numbers are on centres, where the fill rule decides.
camera: {projection: orthographic, height: 16, eye: [15.5, 7.5, 4], target: [15.5, 7.5, 0], near: 1, far: 8}
pipeline: {clipping.cull: none}
ambient: 1
lights: []
objects:
  - name: lower half
    mesh: {positions: [[2, 2, 0], [13, 2, 0], [2, 13, 0]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.9, 0.4, 0.1]}
  - name: upper half, clockwise
    mesh: {positions: [[13, 13, 0], [13, 2, 0], [2, 13, 0]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.15, 0.4, 0.9]}
  - name: three colours
    material: {diffuse: 1}
    mesh:
      positions: [[16.25, 1.75, 0], [29.25, 1.75, 0], [24.75, 14.25, 0]]
      colors: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
      faces: [[0, 1, 2]]
