version: 1
image: {width: 32, height: 24, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], fov: 36, near: 0.5, far: 30}
pipeline: {renderer: raytrace, raytracing.accelerator: bvh}
ambient: 0.2
lights:
  - {type: point, position: [-3, 4, 4]}
objects:
  - {name: floor, shape: plane, transform: [{scale: [2.5, 1, 2]}, {translate: [0, -1.2, 0]}]}
  - {name: cube, shape: cube, material: {diffuse: [0.15, 0.4, 0.9]}, transform: [{scale: 0.6}, {translate: [1.3, -0.5, 0]}]}
  - {name: ball, shape: sphere, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.8}, {translate: [-1, 0, 0]}]}
