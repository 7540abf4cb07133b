# A cubic Bézier curve under its control polygon. Each end of each line is found by de Casteljau's levels.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [2, 1, 5.5], target: [2, 1, 0], fov: 38, near: 4, far: 7}
lights: []
objects:
  - name: curve
    material: {diffuse: [1, 0.6, 0.1]}
    curve:
      points: &points [[0, 0, 0], [1, 2, 0], [3, 2, 0], [4, 0, 0]]
      steps: 10
  - name: control polygon
    material: {diffuse: [0.15, 0.25, 0.45]}
    mesh: {positions: *points, lines: [[0, 1, 2, 3]]}
