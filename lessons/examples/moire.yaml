# A checkerboard that gets finer than the pixels. A regular grid of samples draws false bands; jittered and poisson trade them for noise.
version: 1
image: {width: 96, height: 72, background: [0.5, 0.6, 0.8]}
camera: {eye: [0, 1.2, 9], target: [0, 0, 4], fov: 50, near: 0.5, far: 90}
ambient: 1
lights: []
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 128}}}
    transform: [{scale: 32}, {translate: [0, 0, -22]}]
pipeline:
  texturing.filter: nearest
  rasterization.antialias: supersample
  rasterization.samples: 4
  rasterization.pattern: poisson
  rasterization.filter: bartlett
