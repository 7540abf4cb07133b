# A card of 20 by 20 pixels with a texture of 4 by 4 texels, so each texel is five pixels wide.
version: 1
image: {width: 32, height: 24, background: [0.12, 0.14, 0.2], encoding: linear}
camera: {eye: [0, 0, 30], target: [0, 0, 0], projection: orthographic, height: 24, near: 10, far: 50}
ambient: 1
lights: []
objects:
  - name: card
    material: {texture: house.ppm, wrap: clamp}
    mesh:
      positions: [[-10, -10, 0], [10, -10, 0], [10, 10, 0], [-10, 10, 0]]
      uvs: [[0, 0], [1, 0], [1, 1], [0, 1]]
      faces: [[0, 1, 2, 3]]
pipeline:
  texturing.filter: nearest
