# The light stripes down the edges are in your eye: the graph has corners there, but no peaks.
version: 1
image: {width: 240, height: 180, background: 0.02}
camera: {eye: [0, 0, 6], target: [0, 0, 0], projection: orthographic, height: 1.7}
ambient: 0.05
lights:
  - {direction: [0.3, 0, -1]}
objects:
  - shape: cylinder
    segments: 10
    material: {diffuse: 0.85}
    transform:
      - scale: [1, 0.7, 1]
pipeline:
  shading.interpolation: gouraud
  shading.mach_bands: on
