# One matrix flattens each shape onto the floor, and another onto the wall. The block gets no shadow.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [2.5, 3.6, 7], target: [0.2, 0.9, 0], fov: 38}
ambient: 0.16
lights:
  - {position: [-3.2, 4.6, 3.6]}
objects:
  - name: floor
    shape: plane
    material: {diffuse: [0.75, 0.7, 0.6]}
    transform:
      - scale: [3.4, 1, 2.2]
  - name: wall
    shape: plane
    material: {diffuse: [0.55, 0.65, 0.75]}
    transform:
      - scale: [3.4, 1, 1.5]
      - rotate: {axis: [1, 0, 0], degrees: 90}
      - translate: [0, 1.5, -2.2]
  - name: gem
    shape: sphere
    segments: 4
    material: {diffuse: [0.8, 0.25, 0.1], specular: 0.3}
    transform:
      - scale: [0.65, 0.8, 0.65]
      - rotate: {degrees: 25}
      - translate: [-1.1, 1.5, 1.2]
  - name: block
    shape: cube
    material: {diffuse: [0.15, 0.4, 0.8]}
    transform:
      - scale: [0.4, 1, 0.4]
      - translate: [0.9, 1, -0.7]
pipeline:
  shading.shadows: planar
