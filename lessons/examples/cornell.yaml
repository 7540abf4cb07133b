# Path tracing: the walls tint the block and the ceiling, which no light reaches directly. Look at each bounce.
version: 1
image: {width: 160, height: 160, background: [0, 0, 0]}
camera: {eye: [0, 1, 3.9], target: [0, 1, 0], fov: 38, near: 2, far: 5.5}
ambient: [0.5, 0.5, 0.5] # for the other methods; paths find the bounced light themselves
lights: []
materials:
  white: {diffuse: [0.74, 0.73, 0.7]}
  red: {diffuse: [0.65, 0.06, 0.05]}
  green: {diffuse: [0.12, 0.47, 0.14]}
  lamp: {emission: [10, 8.6, 6.4], diffuse: 0, ambient: 2}
objects:
  - name: floor, back and ceiling
    material: white
    mesh:
      positions:
        [[-1, 0, 1], [1, 0, 1], [1, 0, -1], [-1, 0, -1], [-1, 2, 1], [1, 2, 1], [1, 2, -1], [-1, 2, -1]]
      faces: [[0, 1, 2, 3], [3, 2, 6, 7], [7, 6, 5, 4]]
  - name: left wall
    material: red
    mesh: {positions: [[-1, 0, 1], [-1, 0, -1], [-1, 2, -1], [-1, 2, 1]], faces: [[0, 1, 2, 3]]}
  - name: right wall
    material: green
    mesh: {positions: [[1, 0, -1], [1, 0, 1], [1, 2, 1], [1, 2, -1]], faces: [[0, 1, 2, 3]]}
  - name: lamp
    material: lamp
    mesh:
      positions: [[-0.35, 1.995, -0.3], [0.35, 1.995, -0.3], [0.35, 1.995, 0.3], [-0.35, 1.995, 0.3]]
      faces: [[0, 1, 2, 3]]
  - name: block
    shape: cube
    material: white
    transform:
      - scale: [0.3, 0.6, 0.3]
      - rotate: {axis: [0, 1, 0], degrees: 20}
      - translate: [-0.36, 0.6, -0.3]
  - name: ball
    shape: sphere
    material: {diffuse: [0.7, 0.68, 0.62], reflect: 0.08}
    transform:
      - scale: [0.36, 0.36, 0.36]
      - translate: [0.45, 0.36, 0.3]
pipeline:
  renderer: raytrace
  raytracing.method: path
  raytracing.samples: 32
