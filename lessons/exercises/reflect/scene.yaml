version: 1
image: {width: 44, height: 32, background: [0.2, 0.35, 0.7]}
camera: {eye: [0, 2, 5], target: [0.2, 0.8, 0], fov: 34, near: 0.5, far: 30}
pipeline: {renderer: raytrace}
ambient: 0.25
lights:
  - {type: point, position: [-3, 5, 4]}
objects:
  - {name: floor, shape: plane, material: {texture: {checker: {squares: 8}}}, transform: [{scale: 5}]}
  - {name: mirror, shape: sphere, material: {reflect: 0.9}, transform: [{translate: [-0.4, 1, 0]}]}
  - {name: ball, shape: sphere, material: {diffuse: [0.9, 0.3, 0.1]}, transform: [{scale: 0.5}, {translate: [1.2, 0.5, 0.9]}]}
