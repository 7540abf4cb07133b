# Rays hit these shapes exactly, each in its own space. Choose the raster renderer to see the faces that stand in for them.
version: 1
image: {width: 320, height: 220, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 6, 11], target: [0, 0.7, 0], fov: 27}
ambient: 0.2
lights:
  - {position: [-4, 8, 8], color: 0.9}
materials:
  clay: {diffuse: [0.8, 0.3, 0.1], specular: 0.3}
  sky: {diffuse: [0.1, 0.35, 0.8], specular: 0.5}
  squares: {texture: {checker: {colors: [0.9, [0.1, 0.45, 0.25]]}}}
objects:
  - {name: floor, shape: plane, material: {diffuse: 0.5}, transform: [{scale: [4, 1, 3]}]}
  - shape: quadric
    equation: hyperboloid
    segments: 18
    material: squares
    transform: [{scale: [0.9, 1.1, 0.9]}, {translate: [-2.4, 1.1, -1.2]}]
  - name: bowl
    shape: quadric
    equation: {xx: 2, zz: 2, y: -1, constant: -1}
    open: true
    segments: 18
    material: clay
    transform: [{scale: [1.1, 0.7, 1.1]}, {translate: [0, 0.7, -1.4]}]
  - {shape: cone, material: sky, transform: [{scale: [0.9, 1.1, 0.9]}, {translate: [2.4, 1.1, -1.2]}]}
  - shape: cylinder
    material: sky
    transform:
      - scale: [0.45, 0.8, 0.45]
      - rotate: {axis: [1, 0, 0.8], degrees: 90}
      - translate: [-2.1, 0.45, 1.6]
  - shape: cube
    material: squares
    transform: [{scale: 0.5}, {shear: {xy: 0.4}}, {rotate: {degrees: 25}}, {translate: [2.2, 0.5, 1.6]}]
pipeline:
  renderer: raytrace
  clipping.cull: none
