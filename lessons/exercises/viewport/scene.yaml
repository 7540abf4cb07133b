version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [2, 2, 4], target: [0, 0.4, 0], fov: 35, near: 3, far: 12}
ambient: 0.2
objects:
  - {name: floor, shape: plane, material: {texture: {checker: {squares: 4}}}, transform: [{scale: 1.5}]}
  - name: box
    shape: cube
    material: {diffuse: [0.9, 0.4, 0.1]}
    transform: [{scale: 0.4}, {translate: [0.6, 0.4, 0.6]}]
  - name: spire
    shape: cone
    segments: 8
    material: {diffuse: [0.15, 0.4, 0.9]}
    transform: [{scale: [0.6, 0.8, 0.6]}, {translate: [-0.2, 0.8, -0.3]}]
