# Light that rises evenly from left to right: column x has x / 64,
# and a hair more, so that 0.5 always rounds up.
version: 1
image: {width: 64, height: 48}
camera: {eye: [32, 24, 10], target: [32, 24, 0], projection: orthographic, height: 48, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: ramp
    material: {diffuse: 1}
    mesh:
      positions: [[0.495, 0, 0], [64.495, 0, 0], [64.495, 48, 0], [0.495, 48, 0]]
      colors: [[0, 0, 0], [1, 1, 1], [1, 1, 1], [0, 0, 0]]
      faces: [[0, 1, 2, 3]]
