version: 1
image: {width: 40, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1.6, 4], target: [0, 0.4, 0], fov: 50, near: 1, far: 20}
ambient: 0.2
objects:
  - {name: floor, shape: plane, material: {texture: {checker: {squares: 6, colors: [0.6, 0.2]}}}, transform: [{scale: 3}]}
  - {name: ball, shape: sphere, segments: 12, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.7}, {translate: [-0.7, 0.7, 0.8]}]}
  - {name: cube, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.6}, {translate: [1.3, 0.6, -1]}]}
