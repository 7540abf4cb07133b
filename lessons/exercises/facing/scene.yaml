version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1.2, 4], target: [0, 1.2, 0], fov: 50, near: 0.5, far: 20}
ambient: 0.25
objects:
  - name: floor with a corner behind the eye
    mesh: {positions: [[6, 0, -4], [-6, 0, -4], [0, 0, 8]], faces: [[0, 1, 2]]}
    material: {diffuse: 0.4}
  - {name: cube, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.45}, {translate: [1.4, 0.45, 0]}]}
  - name: arrowhead
    mesh: {positions: [[-2, 0.4, 0], [-1.2, 1.1, 0], [-0.4, 0.4, 0], [-1.2, 2.4, 0]], faces: [[0, 1, 2, 3]]}
    material: {diffuse: [0.9, 0.4, 0.1]}
  - name: sign that faces away
    mesh: {positions: [[0.2, 1.6, 0], [0.8, 2.6, 0], [1.4, 1.6, 0]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.2, 0.7, 0.3]}
