# Path tracing: the walls tint the block and the ceiling, which the lamp cannot light. Look at each bounce.
version: 1
image: {width: 144, height: 108, background: [0, 0, 0]}
camera: {eye: [0, 1, 3.8], target: [0, 1, 0], fov: 38, near: 2, far: 5.5}
ambient: [0.5, 0.5, 0.5] # for the other methods; paths find the bounced light themselves
lights: []
materials:
  white: {diffuse: [0.74, 0.73, 0.7]}
  red: {diffuse: [0.65, 0.06, 0.05]}
  green: {diffuse: [0.12, 0.47, 0.14]}
  lamp: {emission: [8, 7.1, 5.6], diffuse: 0, ambient: 2}
objects:
  - name: floor and back wall
    material: white
    mesh:
      positions: [[-1.3, 0, 1], [1.3, 0, 1], [1.3, 0, -1], [-1.3, 0, -1], [1.3, 2, -1], [-1.3, 2, -1]]
      faces: [[0, 1, 2, 3], [3, 2, 4, 5]]
  - name: ceiling # with a hole for the lamp
    material: white
    mesh:
      positions:
        [[-1.3, 2, -1], [1.3, 2, -1], [1.3, 2, 1], [-1.3, 2, 1],
         [-0.5, 2, -0.3], [0.5, 2, -0.3], [0.5, 2, 0.5], [-0.5, 2, 0.5]]
      faces: [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]
  - name: lamp
    material: lamp
    mesh: {positions: [[-0.5, 2, -0.3], [0.5, 2, -0.3], [0.5, 2, 0.5], [-0.5, 2, 0.5]], faces: [[0, 1, 2, 3]]}
  - name: left wall
    material: red
    mesh: {positions: [[-1.3, 0, 1], [-1.3, 0, -1], [-1.3, 2, -1], [-1.3, 2, 1]], faces: [[0, 1, 2, 3]]}
  - name: right wall
    material: green
    mesh: {positions: [[1.3, 0, -1], [1.3, 0, 1], [1.3, 2, 1], [1.3, 2, -1]], faces: [[0, 1, 2, 3]]}
  - name: block
    shape: cube
    material: white
    transform:
      - scale: [0.32, 0.6, 0.32]
      - rotate: {axis: [0, 1, 0], degrees: -22}
      - translate: [-0.55, 0.6, -0.2]
  - name: ball
    shape: sphere
    material: white
    transform:
      - scale: [0.4, 0.4, 0.4]
      - translate: [0.6, 0.4, 0.2]
pipeline:
  renderer: raytrace
  raytracing.method: path
  raytracing.samples: 32
