# Four lines and a view from -1 to 1. The camera is orthographic, so w is 1, and x and y pass through unchanged.
version: 1
image: {width: 32, height: 32, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 2], target: [0, 0, 0], projection: orthographic, height: 2, near: 1, far: 3}
objects:
  - name: inside
    material: {diffuse: [0.3, 0.8, 0.3]}
    mesh: {positions: [[-0.6, 0.1, 0], [0.6, 0.7, 0]], lines: [[0, 1]]}
  - name: aside
    material: {diffuse: [0.8, 0.3, 0.7]}
    mesh: {positions: [[1.5, 1.5, 0], [2, 0.8, 0]], lines: [[0, 1]]}
  - name: past the corner
    material: {diffuse: [0.2, 0.5, 1]}
    mesh: {positions: [[-2, 0.5, 0], [-0.5, 2, 0]], lines: [[0, 1]]}
  - name: across
    material: {diffuse: [1, 0.5, 0.1]}
    mesh: {positions: [[-2, -2, 0], [2, 0.5, 0]], lines: [[0, 1]]}
