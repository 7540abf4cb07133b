# Solids made by union, intersection and difference. Follow a ray into a cut, and watch its spans combine.
version: 1
image: {width: 320, height: 220, background: [0.025, 0.035, 0.06]}
camera: {eye: [2.5, 4.2, 8.5], target: [0, 0.8, 0], fov: 28}
ambient: 0.2
lights:
  - {position: [-2, 7, 7], color: 0.7}
  - {position: [6, 3, 6], color: 0.3}
materials:
  red: {diffuse: [0.8, 0.15, 0.1], specular: 0.3}
  blue: {diffuse: [0.1, 0.3, 0.8], specular: 0.4}
  gold: {diffuse: [0.9, 0.65, 0.15]}
objects:
  - {name: floor, shape: plane, material: {diffuse: 0.5}, transform: [{scale: [4, 1, 2.2]}]}
  - name: drilled die
    csg: difference
    transform: [{translate: [-1.4, 1, 0]}]
    children:
      - csg: intersection
        children:
          - {shape: cube, material: red}
          - {shape: sphere, material: blue, transform: [{scale: 1.35}]}
      - {shape: cylinder, material: gold, transform: [&drill {scale: [0.55, 1.2, 0.55]}]}
      - shape: cylinder
        material: gold
        transform: [*drill, {rotate: {axis: [1, 0, 0], degrees: 90}}]
  - name: cut ring
    csg: difference
    transform: [{scale: 1.15}, {translate: [1.6, 0.35, 0.3]}]
    children:
      - csg: union
        children:
          - {shape: torus, segments: 20, material: blue}
          - {shape: sphere, segments: 16, material: red, transform: [{scale: 0.7}, {translate: [0, 0.5, 0]}]}
      - {shape: cube, material: gold, transform: [{scale: [0.6, 0.9, 0.6]}, {translate: [0.6, 0.5, 0.6]}]}
pipeline:
  renderer: raytrace
