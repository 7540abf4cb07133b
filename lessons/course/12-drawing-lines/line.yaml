# One line, from the centre of pixel (1, 1) to the centre of pixel (9, 4). One unit is one pixel.
version: 1
image: {width: 12, height: 8, background: [0.015, 0.02, 0.03]}
camera: {eye: [6, 4, 10], target: [6, 4, 0], projection: orthographic, height: 8, near: 5, far: 15}
objects:
  - name: line
    material: {diffuse: [1, 0.7, 0.25]}
    mesh: {positions: [[1.5, 6.5, 0], [9.5, 3.5, 0]], lines: [[0, 1]]}
