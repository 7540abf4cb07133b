version: 1
image: {width: 48, height: 20, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], projection: orthographic, height: 20, near: 1, far: 10}
pipeline: {texturing.filter: nearest}
ambient: 1
lights: []
objects:
  - name: repeat
    mesh: &panel
      positions: [[-7, -9, 0], [7, -9, 0], [7, 9, 0], [-7, 9, 0]]
      uvs: [[-1.25, -2.333], [2.25, -2.333], [2.25, 3.667], [-1.25, 3.667]]
      faces: [[0, 1, 2, 3]]
    material:
      texture: tiles.ppm
      wrap: repeat
    transform: [{translate: [-16, 0, 0]}]
  - {name: clamp, mesh: *panel, material: {texture: tiles.ppm, wrap: clamp}}
  - {name: mirror, mesh: *panel, material: {texture: tiles.ppm, wrap: mirror}, transform: [{translate: [16, 0, 0]}]}
