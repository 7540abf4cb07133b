# The eye is at the origin, so these are eye-space coordinates too. One unit ahead, a pixel is
# 0.04 wide. The ray through pixel (27, 22) meets the sail at (1, -1, -5), in the ball's shadow.
version: 1
image: {width: 45, height: 35, background: [0.05, 0.09, 0.2]}
camera: {eye: [0, 0, 0], target: [0, 0, -5], fov: 69.984, near: 2, far: 10}
ambient: 0.2
lights:
  - {position: [-5, 3, -1]}
objects:
  - name: sail
    material: {diffuse: 1}
    mesh:
      positions: [[-3, -2, -7], [3, -2, -4], [1, 2, -5]]
      colors: [[1, 0.2, 0.1], [1, 0.8, 0.2], [1, 1, 1]]
      faces: [[0, 1, 2]]
  - name: ball
    shape: sphere
    segments: 16
    material: {diffuse: [0.15, 0.45, 0.9]}
    transform: [{scale: 0.45}, {translate: [-1.4, 0.6, -3.4]}]
  - name: floor
    material: {diffuse: [0.35, 0.55, 0.5]}
    mesh:
      positions: [[-4, -2, -2.5], [5, -2, -2.5], [5, -2, -9], [-4, -2, -9]]
      faces: [[0, 1, 2, 3]]
pipeline:
  raytracing.accelerator: none
