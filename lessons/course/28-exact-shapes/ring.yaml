# The torus is a mesh. The middle pixel's ray goes through both sides of it.
version: 1
image: {width: 81, height: 61, background: [0.04, 0.06, 0.11]}
camera: {eye: [0, 0.8, 4], target: [0, 0, 0], fov: 26, near: 2, far: 6}
ambient: 0.25
lights:
  - {direction: [-0.3, -1, -1.2]}
objects:
  - name: cut ring
    csg: difference
    children:
      - {shape: torus, segments: 20, material: {diffuse: [0.15, 0.45, 0.85], specular: 0.3}}
      - {shape: cube, material: {diffuse: [0.9, 0.7, 0.2]}, transform: [{scale: 0.4}, {rotate: {degrees: 45}}, {translate: [0, 0, 0.9]}]}
pipeline:
  renderer: raytrace
  raytracing.accelerator: none
