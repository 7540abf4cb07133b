# A fan of lines. Compare rasterization.line: the DDA and Bresenham part only at ties, and Wu's are smooth.
version: 1
image: {width: 24, height: 16, background: [0.015, 0.02, 0.03]}
camera: {eye: [12, 8, 10], target: [12, 8, 0], projection: orthographic, height: 16, near: 5, far: 15}
materials:
  chalk: {diffuse: [1, 0.85, 0.5]}
objects:
  - name: fan
    material: chalk
    mesh:
      positions: [[2.5, 2.5, 0], [20.5, 11.5, 0], [6.5, 1.5, 0], [22.5, 4.5, 0], [1.5, 5.5, 0], [5.5, 14.5, 0]]
      lines: [[0, 1], [2, 3], [4, 5]]
pipeline:
  rasterization.line: dda
