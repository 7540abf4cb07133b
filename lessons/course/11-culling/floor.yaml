# A triangle of floor, with corner C behind the eye. In this view clip x and y equal eye x and y.
version: 1
image: {width: 48, height: 48, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 0], target: [0, 0, -4], fov: 90, near: 2, far: 6}
ambient: 1
lights: []
objects:
  - name: floor
    material: {diffuse: 1}
    mesh:
      positions: [[5, -1.5, -4], [-2, -1.5, -4], [0, -1.5, 2]]
      colors: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
      faces: [[0, 1, 2]]
