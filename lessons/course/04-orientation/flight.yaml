# Both rows start and end alike. The upper one mixes Euler angles, and the lower one uses slerp.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 6, 12], target: [0, 0, 0], projection: orthographic, height: 8, near: 9, far: 18}
ambient: 0.5
lights:
  - {direction: [-0.2, -0.7, -0.7]}
objects:
  - name: euler dart 0
    mesh: &dart
      positions: [[1, 0, 0], [-0.8, 0, 0.75], [-0.5, 0.16, 0], [-0.8, 0, -0.75], [-0.5, -0.16, 0],
                  [-0.95, 0.65, 0], [0.1, 0.1, 0]]
      colors: [[1, 0.8, 0.3], [0.1, 0.8, 0.2], [1, 1, 1], [1, 0.1, 0.1], [0.6, 0.6, 0.6],
               [0.1, 0.3, 1], [1, 1, 1]]
      faces: [[0, 2, 1], [0, 3, 2], [0, 1, 4], [0, 4, 3], [1, 2, 4], [2, 3, 4], [6, 5, 2], [6, 2, 5]]
    transform:
      - interpolate: {from: &from [0, 0, 0], to: &to [180, 120, 180], t: 0, by: euler}
      - translate: [-4.2, 1.7, 0]
  - name: euler dart 0.25
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0.25, by: euler}
      - translate: [-2.1, 1.7, 0]
  - name: euler dart 0.5
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0.5, by: euler}
      - translate: [0, 1.7, 0]
  - name: euler dart 0.75
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0.75, by: euler}
      - translate: [2.1, 1.7, 0]
  - name: euler dart 1
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 1, by: euler}
      - translate: [4.2, 1.7, 0]
  - name: slerp dart 0
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0, by: slerp}
      - translate: [-4.2, -1.7, 0]
  - name: slerp dart 0.25
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0.25, by: slerp}
      - translate: [-2.1, -1.7, 0]
  - name: slerp dart 0.5
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0.5, by: slerp}
      - translate: [0, -1.7, 0]
  - name: slerp dart 0.75
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 0.75, by: slerp}
      - translate: [2.1, -1.7, 0]
  - name: slerp dart 1
    mesh: *dart
    transform:
      - interpolate: {from: *from, to: *to, t: 1, by: slerp}
      - translate: [4.2, -1.7, 0]
