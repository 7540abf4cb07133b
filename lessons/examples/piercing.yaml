# One triangle passes through another, in front of a third. Every visibility method but the painter's finds the crossing.
version: 1
image: {width: 32, height: 32, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], fov: 36, near: 3, far: 9}
ambient: 0.45
lights:
  - {direction: [0.2, -0.3, -1], color: 0.6}
objects:
  - name: sail
    material: {diffuse: [1, 0.5, 0.1]}
    mesh: {positions: [[-1.5, -1.5, 0], [1.4, -1.2, 0], [-0.3, 1.7, 0]], faces: [[0, 1, 2]]}
  - name: dart
    material: {diffuse: [0.36, 0.24, 1]}
    mesh: {positions: [[-1.9, 0.7, -1], [-1.9, -0.9, -1], [1.5, 0.3, 1]], faces: [[0, 1, 2]]}
  - name: backdrop
    material: {diffuse: [0.36, 0.85, 0.3]}
    mesh: {positions: [[-0.4, -0.4, -1.6], [2.2, -0.8, -1.6], [1.7, 2.1, -1.6]], faces: [[0, 1, 2]]}
pipeline:
  rasterization.visibility: warnock
