# Without correction the shading is too dark. At a gamma of 2.2 it falls off as the light does.
version: 1
image: {width: 96, height: 72, background: [0.04, 0.05, 0.08]}
camera: {eye: [0, 0, 5], fov: 28}
ambient: 0.06
lights:
  - {direction: [1, -0.7, -0.7]}
objects:
  - {shape: sphere, segments: 24, material: {diffuse: [0.85, 0.5, 0.25], specular: 0.3}}
pipeline:
  display.gamma: 1
