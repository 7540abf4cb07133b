# One arrow three times: left alone, turned and then moved, and moved and then turned.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.5, 2, 7], target: [1.5, 2, 0], fov: 44, near: 4, far: 9}
ambient: 0.4
lights:
  - {direction: [-0.3, -0.4, -1]}
objects:
  - name: grey arrow
    material: {diffuse: 0.4}
    mesh: &arrow
      positions: [[1.5, 0, 0], [0.8, 0.55, 0], [0.8, 0.2, 0], [0, 0.2, 0], [0, -0.2, 0], [0.8, -0.2, 0], [0.8, -0.55, 0],
                  [1.5, 0, -0.2], [0.8, 0.55, -0.2], [0.8, 0.2, -0.2], [0, 0.2, -0.2], [0, -0.2, -0.2], [0.8, -0.2, -0.2], [0.8, -0.55, -0.2]]
      faces: [[0, 1, 2, 3, 4, 5, 6], [13, 12, 11, 10, 9, 8, 7],
              [0, 7, 8, 1], [1, 8, 9, 2], [2, 9, 10, 3], [3, 10, 11, 4], [4, 11, 12, 5], [5, 12, 13, 6], [6, 13, 7, 0]]
  - name: blue arrow
    material: {diffuse: [0.1, 0.4, 0.9]}
    mesh: *arrow
    transform:
      - rotate: {axis: [0, 0, 1], degrees: 90}
      - translate: [3, 0, 0]
  - name: orange arrow
    material: {diffuse: [0.95, 0.4, 0.08]}
    mesh: *arrow
    transform:
      - translate: [3, 0, 0]
      - rotate: {axis: [0, 0, 1], degrees: 90}
