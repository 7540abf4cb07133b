version: 1
image: {width: 44, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1.2, 4], target: [0, 0, 0], fov: 36, near: 1, far: 10}
ambient: 0.25
lights:
  - {type: point, position: [-3, 3, 4]}
objects:
  - name: ball
    shape: sphere
    material:
      texture: {checker: {squares: 6, colors: [[0.9, 0.4, 0.1], [0.02, 0.06, 0.3]]}}
      specular: 0.8
      shininess: 10
    transform: [{translate: [-0.6, 0, 0]}]
  - name: card
    mesh:
      positions: [[0.6, -1, 0], [1.6, -1, 0], [1.6, 1, 0], [0.6, 1, 0]]
      uvs: [[0, 0], [0.5, 0], [0.5, 1], [0, 1]]
      colors: [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]]
      faces: [[0, 1, 2, 3]]
    material: {texture: {checker: {squares: 4, colors: [1, 0.3]}}}
