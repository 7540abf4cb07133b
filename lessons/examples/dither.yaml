# Only black and white. Try each dither, and none. Dots mix as light does, so there is no gamma.
version: 1
image: {width: 96, height: 72, background: 0.06}
camera: {eye: [0, 0, 5], fov: 28}
ambient: 0.02
lights:
  - {direction: [1, -0.7, -0.7]}
objects:
  - {shape: sphere, segments: 24, material: {diffuse: 0.85, specular: 0.3}}
pipeline:
  display.gamma: 1
  display.levels: 2
  display.dither: floyd-steinberg
