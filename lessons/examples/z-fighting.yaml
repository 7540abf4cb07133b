# A poster just in front of a wall. With 10 bits of depth they fight; raise the bits, or move near from 1 to 4.
version: 1
image: {width: 64, height: 48, background: [0.015, 0.02, 0.03]}
camera: {eye: [4.2, 1.2, 6], target: [0, 0, 0], fov: 30, near: 1, far: 50}
ambient: 0.5
objects:
  - name: wall
    material: {diffuse: [1, 0.55, 0.15]}
    mesh: {positions: [[-2.4, -1.5, 0], [2.4, -1.5, 0], [2.4, 1.5, 0], [-2.4, 1.5, 0]], faces: [[0, 1, 2, 3]]}
  - name: poster
    material: {diffuse: [0.32, 0.21, 0.9]}
    mesh: {positions: [[-1.7, -1, 0.02], [1.7, -1, 0.02], [1.7, 1, 0.02], [-1.7, 1, 0.02]], faces: [[0, 1, 2, 3]]}
pipeline:
  rasterization.depth_bits: 10
  projection.precision: show
