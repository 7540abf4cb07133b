# A cubic Bézier curve and its control polygon.
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [4, 2, 10], target: [4, 2, 0], fov: 40, near: 8, far: 12}
lights: []
objects:
  - name: curve
    material: {diffuse: [1, 0.6, 0.1]}
    curve:
      points: &points [[0, 0, 0], [2, 4, 0], [6, 4, 0], [8, 0, 0]]
      steps: 8
  - name: control polygon
    material: {diffuse: [0.15, 0.25, 0.45]}
    mesh: {positions: *points, lines: [[0, 1, 2, 3]]}
