# One letter four times: as it is, sheared, reflected, and moved by a matrix written out in full.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.2, 2, 8], target: [0, 0.9, 0], fov: 36, near: 4, far: 12}
ambient: 0.2
lights:
  - {position: [-1, 4.5, 5]}
objects:
  - name: letter
    material: {diffuse: 0.8}
    mesh: &letter
      positions: [[0, 0, 0.2], [1, 0, 0.2], [1, 0.4, 0.2], [0.4, 0.4, 0.2], [0.4, 1.8, 0.2], [0, 1.8, 0.2],
                  [0, 0, -0.2], [1, 0, -0.2], [1, 0.4, -0.2], [0.4, 0.4, -0.2], [0.4, 1.8, -0.2], [0, 1.8, -0.2]]
      faces: [[0, 1, 2, 3, 4, 5], [11, 10, 9, 8, 7, 6], [0, 6, 7, 1], [1, 7, 8, 2], [2, 8, 9, 3],
              [3, 9, 10, 4], [4, 10, 11, 5], [5, 11, 6, 0]]
    transform:
      - translate: [-3, 0, 0]
  - name: italic
    mesh: *letter
    material: {diffuse: [0.8, 0.35, 0.1]}
    transform:
      - shear: {xy: 0.4}
      - translate: [-1.7, 0, 0]
  - name: mirror image
    mesh: *letter
    material: {diffuse: [0.1, 0.4, 0.85]}
    transform:
      - translate: [0.3, 0, 0]
      - reflect: [1, 0, 0]
      - translate: [1.3, 0, 0]
  - name: by matrix
    mesh: *letter
    material: {diffuse: [0.2, 0.65, 0.25]}
    transform:
      - matrix:
          - [1.2, 0,   0, 1.6]
          - [0.5, 0.8, 0, 0]
          - [0,   0,   2, 0]
          - [0,   0,   0, 1]
