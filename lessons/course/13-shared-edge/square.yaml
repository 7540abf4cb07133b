# A square cut along its diagonal. Every edge runs through pixel centres. One unit is one pixel.
version: 1
image: {width: 10, height: 9, background: [0.015, 0.02, 0.03]}
camera: {eye: [5, 4.5, 10], target: [5, 4.5, 0], projection: orthographic, height: 9, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: orange
    material: {diffuse: [1, 0.5, 0.1]}
    mesh: {positions: [[1.5, 7.5, 0], [1.5, 1.5, 0], [7.5, 1.5, 0]], faces: [[0, 1, 2]]}
  - name: blue
    material: {diffuse: [0.15, 0.4, 1]}
    mesh: {positions: [[1.5, 7.5, 0], [7.5, 1.5, 0], [7.5, 7.5, 0]], faces: [[0, 1, 2]]}
