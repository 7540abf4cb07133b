# A dart turned about x, then y, then z.
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.5, 1.8, 4], target: [0, 0, 0], fov: 34, near: 2, far: 8}
ambient: 0.5
lights:
  - {direction: [-0.2, -0.7, -0.7]}
objects:
  - name: dart
    subdivide: 1
    mesh:
      positions: [[1, 0, 0], [-0.8, 0, 0.75], [-0.5, 0.16, 0], [-0.8, 0, -0.75], [-0.5, -0.16, 0],
                  [-0.95, 0.65, 0], [0.1, 0.1, 0]]
      colors: [[1, 0.8, 0.3], [0.1, 0.8, 0.2], [1, 1, 1], [1, 0.1, 0.1], [0.6, 0.6, 0.6],
               [0.1, 0.3, 1], [1, 1, 1]]
      faces: [[0, 2, 1], [0, 3, 2], [0, 1, 4], [0, 4, 3], [1, 2, 4], [2, 3, 4], [6, 5, 2], [6, 2, 5]]
    transform:
      - euler: [40, 30, 20]
