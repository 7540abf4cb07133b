# The middle pixel's ray is in the red ball from t = 4.2 to 5.8, and in the gold one from 3.6 to 4.8.
version: 1
image: {width: 81, height: 61, background: [0.04, 0.06, 0.11]}
camera: {eye: [0, 0, 0], target: [0, 0, -5], fov: 32, near: 2, far: 7}
ambient: 0.25
lights:
  - {direction: [0.6, -0.5, -1.5]}
objects:
  - name: bitten ball
    csg: difference
    children:
      - {shape: sphere, segments: 24, material: {diffuse: [0.8, 0.12, 0.08]}, transform: [{translate: [0.6, 0, -5]}]}
      - {shape: sphere, segments: 24, material: {diffuse: [0.9, 0.7, 0.2]}, transform: [{scale: 0.6}, {translate: [0, 0, -4.2]}]}
pipeline:
  renderer: raytrace
  raytracing.accelerator: none
