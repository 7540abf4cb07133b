# The front is a true square and its ring a true circle. Choose cavalier, and the cube looks too deep.
version: 1
image: {width: 160, height: 120, background: [0.015, 0.02, 0.03]}
camera: {projection: cabinet, angle: 45, eye: [0, 0, 4], target: [0, 0, 0], height: 4, near: 2, far: 6}
ambient: 0.2
lights:
  - {direction: [-0.25, -0.75, -0.6]}
objects:
  - name: cube
    shape: cube
    material: {texture: {checker: {squares: 4, colors: [[0.9, 0.5, 0.1], [0.6, 0.27, 0.04]]}}}
  - name: ring
    shape: torus
    segments: 24
    material: {diffuse: [0.1, 0.3, 0.8], specular: 0.5}
    transform:
      - scale: [0.75, 0.3, 0.75]
      - rotate: {axis: [1, 0, 0], degrees: 90}
      - translate: [0, 0, 1]
