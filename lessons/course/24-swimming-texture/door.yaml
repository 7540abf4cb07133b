# A door that pivots about its middle, 4 from the eye. Turned by 53.13 degrees, its edges are at depths 2 and 6.
version: 1
image: {width: 121, height: 91, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 78, near: 1, far: 8}
ambient: 1
lights: []
objects:
  - name: door
    material: {texture: spot.png, wrap: clamp}
    mesh:
      positions: [[-2.5, -1.5, 0], [2.5, -1.5, 0], [2.5, 1.5, 0], [-2.5, 1.5, 0]]
      uvs: [[0, 0], [1, 0], [1, 1], [0, 1]]
      faces: [[0, 1, 2, 3]]
    transform:
      - rotate: {axis: [0, 1, 0], degrees: 53.13}
pipeline:
  texturing.interpolation: affine
