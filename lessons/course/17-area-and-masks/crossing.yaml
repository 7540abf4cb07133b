# Two cards that pass through each other along a slanting line.
version: 1
image: {width: 16, height: 12, background: [0.015, 0.02, 0.03]}
camera: {eye: [8, 6, 10], target: [8, 6, 0], projection: orthographic, height: 12, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: orange
    material: {diffuse: [1, 0.45, 0.05]}
    mesh: {positions: [[1, 3, -1.5], [14, 1, 1.875], [13, 9, 1.125], [2, 11, -1.75]], faces: [[0, 1, 2, 3]]}
  - name: blue
    material: {diffuse: [0.05, 0.15, 0.7]}
    mesh: {positions: [[2, 1, 0], [15, 3, 0], [14, 11, 0], [1, 9, 0]], faces: [[0, 1, 2, 3]]}
