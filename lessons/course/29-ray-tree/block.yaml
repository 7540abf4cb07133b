# The middle pixel, (40, 30), meets the glass at 45 degrees, near its left-hand edge.
version: 1
image: {width: 81, height: 61, background: [0.04, 0.06, 0.11]}
camera: {eye: [0, 0, 0], target: [0, 0, -5], fov: 50, near: 2, far: 9}
ambient: 1
lights: []
objects:
  - name: glass block
    shape: cube
    material: {transmit: 0.85, ior: 1.5, diffuse: [0.02, 0.08, 0.1]}
    transform: [{rotate: {degrees: 45}}, {translate: [0.9, 0, -4.6]}]
  - name: wall
    material: {texture: {checker: {squares: 8, colors: [[0.8, 0.75, 0.6], [0.5, 0.15, 0.08]]}}}
    mesh:
      positions: [[-3, -2, -7], [5, -2, -7], [5, 2, -7], [-3, 2, -7]]
      uvs: [[0, 0], [1, 0], [1, 0.5], [0, 0.5]]
      faces: [[0, 1, 2, 3]]
pipeline:
  renderer: raytrace
