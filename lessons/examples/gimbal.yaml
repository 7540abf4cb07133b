# Euler angles, a gimbal at a time. The second dart turns 90° about y, which locks its gimbals.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.5, 2.2, 5.5], target: [0, 0, 0], fov: 38, near: 3, far: 9}
ambient: 0.3
lights:
  - {position: [-1, 4.5, 5]}
objects:
  - name: free dart
    mesh: &dart
      positions: [[1.3, 0, 0], [-0.8, 0, 0.75], [-0.5, 0.16, 0], [-0.8, 0, -0.75], [-0.5, -0.16, 0],
                  [-0.95, 0.65, 0], [0.1, 0.1, 0]]
      colors: [[1, 0.8, 0.3], [0.1, 0.8, 0.2], [1, 1, 1], [1, 0.1, 0.1], [0.6, 0.6, 0.6],
               [0.1, 0.3, 1], [1, 1, 1]]
      faces: [[0, 2, 1], [0, 3, 2], [0, 1, 4], [0, 4, 3], [1, 2, 4], [2, 3, 4], [6, 5, 2], [6, 2, 5]]
    transform:
      - euler: [30, 45, 60]
      - translate: [-1.3, 0, 0]
  - name: locked dart
    mesh: *dart
    transform:
      - euler: {degrees: [40, 90, 15], order: xyz}
      - translate: [1.3, 0, 0]
