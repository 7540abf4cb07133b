# A triangle that crosses the near plane and two sides, and a line that crosses two planes.
version: 1
image: {width: 48, height: 36, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 40, near: 2, far: 6}
ambient: [0.4, 0.4, 0.4]
materials:
  squares: {texture: {checker: {squares: 4, colors: [[0.9, 0.5, 0.1], [0.05, 0.2, 0.6]]}}}
  wire: {diffuse: [1, 1, 1]}
objects:
  - name: sail
    material: squares
    mesh:
      positions: [[-0.7, -0.4, 2.7], [2.9, -0.6, -0.5], [-0.6, 1.1, -0.8]]
      uvs: [[0, 0], [1, 0], [0, 1]]
      faces: [[0, 1, 2]]
  - name: wire
    material: wire
    mesh:
      positions: [[-2.8, -0.9, 0], [1.2, 2.3, -1]]
      lines: [[0, 1]]
