version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 0], target: [0, 0, -1], fov: 60, near: 1, far: 6}
objects:
  - name: lines across the picture
    material: {diffuse: 1}
    mesh:
      positions: [[-9, 0.2, -3], [9, 1.6, -3], [-1, -0.2, -3], [-4, 6, -3], [-5, -4, -3], [4, 5, -3], [1.5, 4, -3], [6, 0, -3]]
      colors: [[1, 0, 0], [0, 0, 1], [1, 1, 0], [1, 0, 0], [0, 1, 0], [0, 0.3, 1], [1, 1, 1], [1, 1, 1]]
      lines: [[0, 1], [2, 3], [4, 5], [6, 7]]
  - name: rails from behind the eye to beyond the far plane
    material: {diffuse: 1}
    mesh:
      positions: [[-0.1, -0.4, 2], [-0.1, -0.4, -20], [0.6, -0.4, 2], [0.6, -0.4, -20]]
      colors: [[1, 0.4, 0], [0, 0.4, 1], [1, 0.4, 0], [0, 0.4, 1]]
      lines: [[0, 1], [2, 3]]
