# A lens in place of a pinhole: only the middle ball, at the distance in focus, is sharp.
version: 1
image: {width: 240, height: 160, background: [0.5, 0.62, 0.8]}
camera: {eye: [0, 1.5, 6], target: [0, 0.5, 0], fov: 30, near: 1, far: 16, aperture: 0.4}
ambient: [0.25, 0.25, 0.28]
lights:
  - {type: point, position: [3, 6, 5]}
objects:
  - name: board
    shape: plane
    material: {texture: {checker: {squares: 20, colors: [[0.8, 0.8, 0.75], [0.15, 0.15, 0.18]]}}}
    transform: [{scale: [7, 1, 7]}]
  - name: near ball
    shape: sphere
    material: {diffuse: [0.8, 0.15, 0.1], specular: 0.6, shininess: 80}
    transform: [{scale: [0.5, 0.5, 0.5]}, {translate: [-0.95, 0.5, 2.2]}]
  - name: middle ball
    shape: sphere
    material: {diffuse: [0.9, 0.65, 0.1], specular: 0.6, shininess: 80}
    transform: [{scale: [0.5, 0.5, 0.5]}, {translate: [0.1, 0.5, -0.2]}]
  - name: far ball
    shape: sphere
    material: {diffuse: [0.1, 0.3, 0.8], specular: 0.6, shininess: 80}
    transform: [{scale: [0.5, 0.5, 0.5]}, {translate: [2.2, 0.5, -4.5]}]
pipeline:
  renderer: raytrace
  raytracing.method: distributed
