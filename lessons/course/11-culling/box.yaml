# A box with a colour for each face. All run counter-clockwise as seen from outside.
version: 1
image: {width: 96, height: 72, background: [0.015, 0.02, 0.03]}
camera: {eye: [3, 3, 5], target: [0, -0.1, 0], fov: 34, near: 4, far: 9}
ambient: 0.5
lights:
  - {direction: [-0.3, -0.8, -0.6], color: 0.6}
objects:
  - name: front
    material: {diffuse: [1, 0.5, 0.1]}
    mesh: {positions: [[-1, -1, 1], [1, -1, 1], [1, 1, 1], [-1, 1, 1]], faces: [[0, 1, 2, 3]]}
  - name: rear
    material: {diffuse: [0.6, 0.25, 0.8]}
    mesh: {positions: [[1, -1, -1], [-1, -1, -1], [-1, 1, -1], [1, 1, -1]], faces: [[0, 1, 2, 3]]}
  - name: right
    material: {diffuse: [0.15, 0.4, 1]}
    mesh: {positions: [[1, -1, 1], [1, -1, -1], [1, 1, -1], [1, 1, 1]], faces: [[0, 1, 2, 3]]}
  - name: left
    material: {diffuse: [0.3, 0.75, 0.2]}
    mesh: {positions: [[-1, -1, -1], [-1, -1, 1], [-1, 1, 1], [-1, 1, -1]], faces: [[0, 1, 2, 3]]}
  - name: base
    material: {diffuse: [0.8, 0.12, 0.1]}
    mesh: {positions: [[-1, -1, -1], [1, -1, -1], [1, -1, 1], [-1, -1, 1]], faces: [[0, 1, 2, 3]]}
  - name: lid
    material: {diffuse: [0.9, 0.85, 0.6]}
    mesh: {positions: [[-1, 1, 1], [1, 1, 1], [1, 1, -1], [-1, 1, -1]], faces: [[0, 1, 2, 3]]}
