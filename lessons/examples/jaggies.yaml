# A thin spike over two overlapping triangles. With one sample a pixel it breaks up; compare the ways of sharing a pixel.
version: 1
image: {width: 20, height: 15, background: [0.015, 0.02, 0.03]}
camera: {eye: [10, 7.5, 10], target: [10, 7.5, 0], projection: orthographic, height: 15, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: spike
    material: {diffuse: [1, 0.55, 0.1]}
    mesh: {positions: [[1.2, 13.6, 2], [1.1, 11.9, 2], [18.8, 7.4, 2]], faces: [[0, 1, 2]]}
  - name: violet
    material: {diffuse: [0.32, 0.21, 0.9]}
    mesh: {positions: [[2.3, 1.4, 1], [17.6, 3.2, 1], [9.4, 13.7, 1]], faces: [[0, 1, 2]]}
  - name: green, whose lower edge is just behind violet's
    material: {diffuse: [0.36, 0.85, 0.3]}
    mesh: {positions: [[2.3, 1.45, 0], [17.6, 3.25, 0], [16.4, 13.2, 0]], faces: [[0, 1, 2]]}
pipeline:
  rasterization.antialias: multisample
