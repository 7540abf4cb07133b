# A glass ball and a mirror ball over a checkerboard, for the ray tracer.
version: 1
image: {width: 320, height: 240, background: [0.25, 0.4, 0.7]}
camera: {eye: [0, 2.2, 6], target: [0, 0.9, 0], fov: 38, near: 2, far: 12}
ambient: [0.2, 0.2, 0.2]
lights:
  - {type: point, position: [3, 5, 3]}
materials:
  board: {texture: {checker: {squares: 10, colors: [[0.85, 0.65, 0.15], [0.5, 0.07, 0.04]]}}}
  glass: {reflect: 0.1, transmit: 0.85, ior: 1.5, specular: [0.8, 0.8, 0.8], shininess: 200}
  mirror: {reflect: 0.75, specular: [0.8, 0.8, 0.8], shininess: 120}
objects:
  - name: board
    shape: plane
    material: board
    transform:
      - scale: [3.5, 1, 3.5]
  - name: glass ball
    shape: sphere
    material: glass
    transform:
      - translate: [-0.9, 1.1, 0.8]
  - name: mirror ball
    shape: sphere
    material: mirror
    transform:
      - translate: [1.3, 1, -1]
pipeline:
  renderer: raytrace
