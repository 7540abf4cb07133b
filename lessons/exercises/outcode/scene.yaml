version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1, 3], target: [0, 0.5, 0], fov: 50, near: 1.5, far: 9}
ambient: 0.2
objects:
  - {name: floor that runs behind the eye, shape: plane, material: {texture: {checker: {squares: 10, colors: [0.6, 0.2]}}}, transform: [{scale: 5}]}
  - {name: cube close by, shape: cube, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.25}, {translate: [-0.6, 0.5, 0.9]}]}
  - {name: pillar at the edge, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: [0.5, 2, 0.5]}, {translate: [2.6, 2, -1]}]}
  - {name: cone beyond the far plane, shape: cone, segments: 6, material: {diffuse: [0.2, 0.7, 0.3]}, transform: [{translate: [0, 1, -9]}]}
