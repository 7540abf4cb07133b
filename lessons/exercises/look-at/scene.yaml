version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [3, 4, 4], target: [0.3, 0.3, 0], fov: 40, near: 0.5, far: 20}
ambient: 0.2
objects:
  - {name: floor, shape: plane, material: {texture: {checker: {squares: 4, colors: [0.6, 0.2]}}}, transform: [{scale: 2}]}
  - {name: cone, shape: cone, segments: 12, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: [0.6, 1, 0.6]}, {translate: [-0.8, 1, 0.5]}]}
  - {name: cube, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.5}, {translate: [1, 0.5, -0.5]}]}
