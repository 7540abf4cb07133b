version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0.6, 3], target: [0, 0.4, 0], fov: 55, near: 1.6, far: 7}
ambient: 0.3
objects:
  - {name: floor that runs behind the eye, shape: plane, material: {texture: {checker: {squares: 10, colors: [0.8, 0.15]}}}, transform: [{scale: 5}]}
  - name: sail through the top and the right
    material: {diffuse: 1}
    mesh:
      positions: [[0.3, 0.2, 0], [4, 0.6, 0], [1, 3.5, 0]]
      colors: [[1, 0.1, 0], [0, 1, 0.1], [0, 0.2, 1]]
      faces: [[0, 1, 2]]
  - name: wall through the near plane
    material: {diffuse: 1}
    mesh:
      positions: [[-0.8, 0.3, 4], [-0.8, 0.3, -2], [-0.8, 2.4, 1]]
      colors: [[1, 0, 0], [1, 1, 0], [1, 0, 1]]
      faces: [[0, 1, 2]]
