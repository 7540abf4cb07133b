# A camera on the x axis, looking at the origin. Corner A of the sail is at (1, 2, 0).
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [5, 0, 0], target: [0, 0, 0], fov: 60, near: 2, far: 8}
ambient: 1
lights: []
objects:
  - name: sail
    mesh:
      positions: [[1, 2, 0], [0, -1, 1.5], [0, -1, -1.5]]
      colors: [[1, 0.45, 0.1], [0.1, 0.4, 0.9], [0.2, 0.7, 0.25]]
      faces: [[0, 1, 2]]
