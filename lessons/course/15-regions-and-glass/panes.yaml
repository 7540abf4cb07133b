# A red pane before a blue one, each half opaque, over black. The nearer is listed first.
version: 1
image: {width: 16, height: 12, background: 0}
camera: {eye: [8, 6, 10], target: [8, 6, 0], projection: orthographic, height: 12, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: red pane
    material: {diffuse: [1, 0, 0], opacity: 0.5}
    mesh: {positions: [[2, 1, 2], [10, 1, 2], [10, 8, 2], [2, 8, 2]], faces: [[0, 1, 2, 3]]}
  - name: blue pane
    material: {diffuse: [0, 0, 1], opacity: 0.5}
    mesh: {positions: [[6, 4, 0], [14, 4, 0], [14, 11, 0], [6, 11, 0]], faces: [[0, 1, 2, 3]]}
