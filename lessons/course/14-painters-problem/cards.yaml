# An orange card behind a long, slanting blue one, whose far tip misleads the painter. They do not touch.
version: 1
image: {width: 48, height: 36, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 0], target: [0, 0, -6], fov: 40, near: 3, far: 10}
ambient: 1
lights: []
objects:
  - name: orange
    material: {diffuse: [1, 0.5, 0.1]}
    mesh: {positions: [[-2.6, -1.8, -6], [-0.2, -1.8, -6], [-1.2, 1.9, -6]], faces: [[0, 1, 2]]}
  - name: blue
    material: {diffuse: [0.2, 0.45, 1]}
    mesh: {positions: [[-1.6, 0.6, -4], [-1.6, -0.6, -4], [3.4, 0, -9]], faces: [[0, 1, 2]]}
