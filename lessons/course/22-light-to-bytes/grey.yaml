# One grey, a quarter of white, on an image small enough to count.
version: 1
image: {width: 12, height: 8, encoding: linear}
camera: {eye: [6, 4, 10], target: [6, 4, 0], projection: orthographic, height: 8, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: card
    material: {diffuse: 0.25}
    mesh: {positions: [[0, 0, 0], [12, 0, 0], [12, 8, 0], [0, 8, 0]], faces: [[0, 1, 2, 3]]}
