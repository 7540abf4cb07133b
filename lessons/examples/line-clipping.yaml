# Watch the interval of t close in: one line is cut twice, one misses a corner, one is parallel.
version: 1
image: {width: 48, height: 36, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 40, near: 2, far: 6}
objects:
  - name: across
    material: {diffuse: 1}
    mesh:
      positions: [[-2.8, -1.5, 0.5], [2.2, 2.4, -1]]
      colors: [[1, 0.5, 0.05], [0.1, 0.5, 1]]
      lines: [[0, 1]]
  - name: past the corner
    material: {diffuse: 1}
    mesh: {positions: [[1.2, -2.2, 0], [3, -0.9, 0]], lines: [[0, 1]]}
  - name: level
    material: {diffuse: [0.3, 0.8, 0.3]}
    mesh: {positions: [[0, -0.7, 0], [2.8, -0.7, 0]], lines: [[0, 1]]}
pipeline:
  clipping.line: liang-barsky
