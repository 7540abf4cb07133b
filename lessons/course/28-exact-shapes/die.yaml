# A cube and a sphere intersected, less three cylinders.
version: 1
image: {width: 160, height: 120, background: [0.04, 0.06, 0.11]}
camera: {eye: [3, 2.6, 4.6], target: [0, -0.05, 0], fov: 30, near: 3, far: 9}
ambient: 0.25
lights:
  - {direction: [-0.25, -0.8, -1]}
materials:
  gold: {diffuse: [0.9, 0.65, 0.15]}
objects:
  - name: die
    csg: difference
    children:
      - csg: intersection
        children:
          - {shape: cube, material: {diffuse: [0.8, 0.12, 0.08], specular: 0.3}}
          - {shape: sphere, segments: 24, material: {diffuse: [0.1, 0.3, 0.8], specular: 0.4}, transform: [{scale: 1.35}]}
      - {shape: cylinder, material: gold, transform: [&drill {scale: [0.5, 1.2, 0.5]}]}
      - {shape: cylinder, material: gold, transform: [*drill, {rotate: {axis: [1, 0, 0], degrees: 90}}]}
      - {shape: cylinder, material: gold, transform: [*drill, {rotate: {axis: [0, 0, 1], degrees: 90}}]}
pipeline:
  renderer: raytrace
