# The same texture with uvs from -1 to 2: room for three copies each way.
version: 1
image: {width: 52, height: 40, background: [0.12, 0.14, 0.2], encoding: linear}
camera: {eye: [0, 0, 50], target: [0, 0, 0], projection: orthographic, height: 40, near: 30, far: 70}
ambient: 1
lights: []
objects:
  - name: wall
    material: {texture: house.ppm, wrap: repeat}
    mesh:
      positions: [[-18, -18, 0], [18, -18, 0], [18, 18, 0], [-18, 18, 0]]
      uvs: [[-1, -1], [2, -1], [2, 2], [-1, 2]]
      faces: [[0, 1, 2, 3]]
pipeline:
  texturing.filter: nearest
