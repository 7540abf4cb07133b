version: 1
# The far plane cuts the floor, in a straight line.
image: {width: 42, height: 26, background: [0.2, 0.35, 0.7]}
camera: {eye: [0, 1.8, 4], target: [0, 0.6, 0], fov: 50, near: 1, far: 7}
pipeline: {renderer: raytrace}
ambient: 0.2
lights:
  - {type: point, position: [-3, 5, 4]}
objects:
  - {name: floor, shape: plane, material: {texture: {checker: {squares: 12}}}, transform: [{scale: 8}]}
  - {name: ball, shape: sphere, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{translate: [-0.9, 1, 0]}]}
  - {name: cube, shape: cube, material: {diffuse: [0.3, 0.8, 0.3]}, transform: [{scale: 0.5}, {translate: [1.3, 0.5, 0.5]}]}
