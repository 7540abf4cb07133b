# A roof at 45°, stretched to twice its width. The camera is not turned, so eye space has the world's axes.
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [1, 2, 5], target: [1, 2, 0], fov: 52, shift: [-0.15, -0.4], near: 2, far: 8}
ambient: 0.25
lights:
  - {direction: [-0.2, -1, -0.4]}
objects:
  - name: roof
    material: {diffuse: [0.85, 0.35, 0.12]}
    mesh:
      positions: [[1, 0, 1], [1, 0, -1], [0, 1, -1], [0, 1, 1], [-1, 0, 1], [-1, 0, -1]]
      faces: [[0, 1, 2, 3], [3, 2, 5, 4], [0, 3, 4], [1, 5, 2]]
    transform:
      - scale: [2, 1, 1]
