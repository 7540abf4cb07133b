# After the box built at Cornell University: matte walls, one red and one green, and a lamp above.
version: 1
image: {width: 64, height: 48, background: 0}
camera: {eye: [0, 1, 3.8], target: [0, 1, 0], fov: 38, near: 2, far: 5.5}
ambient: 0
lights: []
materials:
  white: {diffuse: 0.75}
  red: {diffuse: [0.7, 0.05, 0.05]}
  green: {diffuse: [0.1, 0.55, 0.1]}
  lamp: {emission: 7, diffuse: 0}
objects:
  - name: floor, back wall, and ceiling with a hole for the lamp
    material: white
    mesh:
      positions: [[-1.3, 0, 1], [1.3, 0, 1], [1.3, 0, -1], [-1.3, 0, -1], [1.3, 2, -1], [-1.3, 2, -1],
                  [1.3, 2, 1], [-1.3, 2, 1], [-0.5, 2, -0.3], [0.5, 2, -0.3], [0.5, 2, 0.5], [-0.5, 2, 0.5]]
      faces: [[0, 1, 2, 3], [3, 2, 4, 5], [5, 4, 9, 8], [4, 6, 10, 9], [6, 7, 11, 10], [7, 5, 8, 11]]
  - name: lamp
    material: lamp
    mesh: {positions: [[-0.5, 2, -0.3], [0.5, 2, -0.3], [0.5, 2, 0.5], [-0.5, 2, 0.5]], faces: [[0, 1, 2, 3]]}
  - name: left wall
    material: red
    mesh: {positions: [[-1.3, 0, 1], [-1.3, 0, -1], [-1.3, 2, -1], [-1.3, 2, 1]], faces: [[0, 1, 2, 3]]}
  - name: right wall
    material: green
    mesh: {positions: [[1.3, 0, -1], [1.3, 0, 1], [1.3, 2, 1], [1.3, 2, -1]], faces: [[0, 1, 2, 3]]}
  - name: tall block
    shape: cube
    material: white
    transform: [{scale: [0.3, 0.6, 0.3]}, {rotate: {degrees: 40}}, {translate: [-0.55, 0.6, -0.3]}]
  - name: short block
    shape: cube
    material: white
    transform: [{scale: 0.3}, {rotate: {degrees: -40}}, {translate: [0.55, 0.3, 0.2]}]
pipeline:
  renderer: raytrace
  raytracing.method: path
  raytracing.samples: 16
