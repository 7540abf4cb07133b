version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [4, 3, 4], target: [0, 0, 0], projection: orthographic, height: 3.6, near: 4.8, far: 10}
ambient: 0.2
objects:
  - {name: far cube, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.5}, {translate: [-1.8, 0, 0]}]}
  - {name: middle cube, shape: cube, material: {diffuse: [0.2, 0.7, 0.3]}, transform: [{scale: 0.5}]}
  - {name: cube cut by the near plane, shape: cube, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.5}, {translate: [1.8, 0, 0]}]}
