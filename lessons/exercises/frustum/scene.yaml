version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [1.6, 1.5, 4], target: [0, 0, 0], fov: 35, near: 2, far: 20}
ambient: 0.2
objects:
  - {name: near cube, shape: cube, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.5}, {translate: [0, 0, 1]}]}
  - {name: middle cube, shape: cube, material: {diffuse: [0.2, 0.7, 0.3]}, transform: [{scale: 0.5}, {translate: [0, 0, -1]}]}
  - {name: far cube, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.5}, {translate: [0, 0, -3.5]}]}
