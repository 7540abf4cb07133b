# The road and the field both begin behind the eye.
version: 1
image: {width: 96, height: 72, background: [0.25, 0.45, 0.8]}
camera: {eye: [0, 1.5, 0], target: [0, 1, -6], fov: 50, near: 1, far: 30}
ambient: 0.45
lights:
  - {direction: [0.6, -0.7, -0.4], color: 0.7}
materials:
  tree: {diffuse: [0.05, 0.35, 0.12]}
objects:
  - name: road
    material: {diffuse: [0.75, 0.45, 0.2]}
    mesh:
      positions: [[-1, 0, 2], [1, 0, 2], [1, 0, -22], [-1, 0, -22]]
      faces: [[0, 1, 2, 3]]
  - name: field
    material: {diffuse: [0.25, 0.5, 0.12]}
    mesh:
      positions: [[-20, 0, 2], [-1, 0, 2], [-1, 0, -22], [-20, 0, -22], [1, 0, 2], [20, 0, 2], [20, 0, -22], [1, 0, -22]]
      faces: [[0, 1, 2, 3], [4, 5, 6, 7]]
  - {name: near tree, shape: cone, segments: 10, material: tree, transform: [{scale: [0.8, 1.5, 0.8]}, {translate: [-2.6, 1.5, -7]}]}
  - {name: far tree, shape: cone, segments: 10, material: tree, transform: [{scale: [0.8, 1.5, 0.8]}, {translate: [2.8, 1.5, -11]}]}
