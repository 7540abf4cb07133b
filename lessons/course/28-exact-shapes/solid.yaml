# One plain shape, which the pages change.
version: 1
image: {width: 81, height: 61, background: [0.04, 0.06, 0.11]}
camera: {eye: [2, 3, 4], target: [0, -0.1, 0], fov: 38, near: 2.5, far: 8}
ambient: 0.2
lights:
  - {direction: [0.3, -1, -1.2]}
objects:
  - shape: cube
    segments: 32
    material: {diffuse: [0.15, 0.45, 0.85], specular: 0.3}
pipeline:
  renderer: raytrace
  raytracing.accelerator: none
