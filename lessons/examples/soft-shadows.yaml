# A light with a radius: the shadow is sharp at the foot of the post, and softer the further it falls.
version: 1
image: {width: 240, height: 180, background: [0.05, 0.06, 0.09]}
camera: {eye: [0, 4, 6], target: [0.3, 0.4, 0], fov: 36, near: 2, far: 14}
ambient: [0.08, 0.09, 0.12]
lights:
  - {type: point, position: [-3.5, 4, 0.5], radius: 0.8, color: [1.2, 1.1, 0.95]}
objects:
  - {name: floor, shape: plane, material: {diffuse: 0.8}, transform: [{scale: [4, 1, 3]}]}
  - name: post
    shape: cube
    material: {diffuse: [0.15, 0.35, 0.7]}
    transform: [{scale: [0.15, 0.9, 0.15]}, {translate: [-1.2, 0.9, 1.1]}]
  - name: ball
    shape: sphere
    material: {diffuse: [0.8, 0.25, 0.1], specular: 0.4, shininess: 60}
    transform: [{scale: [0.6, 0.6, 0.6]}, {translate: [-0.2, 0.9, -0.6]}]
pipeline:
  renderer: raytrace
  raytracing.method: distributed
