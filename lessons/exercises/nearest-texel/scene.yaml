version: 1
image: {width: 44, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], projection: orthographic, height: 2.2, near: 1, far: 10}
pipeline: {texturing.filter: nearest}
ambient: 1
lights: []
objects:
  - name: tiles
    mesh:
      positions: [[-1.4, -1, 0], [1.4, -1, 0], [1.4, 1, 0], [-1.4, 1, 0]]
      uvs: [[-0.75, -0.5], [1.25, -0.5], [1.25, 1], [-0.75, 1]]
      faces: [[0, 1, 2, 3]]
    material: {texture: tiles.ppm}
