# The middle pixel, (40, 30), looks straight down -z and passes 0.6 from the ball's centre.
version: 1
image: {width: 81, height: 61, background: [0.04, 0.06, 0.11]}
camera: {eye: [0, 0, 0], target: [0, 0, -5], fov: 32, near: 2, far: 7}
ambient: 0.2
lights:
  - {direction: [1, -1, -1.5]}
objects:
  - name: ball
    shape: sphere
    segments: 10
    material: {diffuse: [0.85, 0.3, 0.1], specular: 0.4}
    transform: [{scale: [1, 1, 1]}, {translate: [0.6, 0, -5]}]
pipeline:
  renderer: raytrace
  raytracing.accelerator: none
