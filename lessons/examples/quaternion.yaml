# One turn said three ways: as an axis and an angle, as a quaternion, and as Euler angles.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 2, 7], target: [0, 0.1, 0], projection: orthographic, height: 5, near: 4, far: 11}
ambient: 0.3
lights:
  - {position: [-1, 4.5, 5]}
objects:
  - name: left dart
    mesh: &dart
      positions: [[1.3, 0, 0], [-0.8, 0, 0.75], [-0.5, 0.16, 0], [-0.8, 0, -0.75], [-0.5, -0.16, 0],
                  [-0.95, 0.65, 0], [0.1, 0.1, 0]]
      colors: [[1, 0.8, 0.3], [0.1, 0.8, 0.2], [1, 1, 1], [1, 0.1, 0.1], [0.6, 0.6, 0.6],
               [0.1, 0.3, 1], [1, 1, 1]]
      faces: [[0, 2, 1], [0, 3, 2], [0, 1, 4], [0, 4, 3], [1, 2, 4], [2, 3, 4], [6, 5, 2], [6, 2, 5]]
    transform:
      - rotate: {axis: [0.02226, 0.43968, 0.36042], degrees: 69.356}
      - translate: [-2.1, 0, 0]
  - name: middle dart
    mesh: *dart
    transform:
      - quaternion: {w: 0.82236, x: 0.02226, y: 0.43968, z: 0.36042}
  - name: right dart
    mesh: *dart
    transform:
      - euler: [30, 45, 60]
      - translate: [2.1, 0, 0]
