# Two mirrors face each other. Each passes on 0.7 of what it sees.
version: 1
image: {width: 120, height: 90, background: [0.04, 0.06, 0.11]}
camera: {eye: [-1.6, 0.3, 0.9], target: [-0.2, 0, -1.5], fov: 55, near: 0.5, far: 8}
ambient: 0.45
lights:
  - {position: [-1, 3, 0], color: 0.7}
materials:
  mirror: {reflect: 0.7, diffuse: [0.03, 0.06, 0.06]}
objects:
  - name: far mirror
    material: mirror
    mesh: {positions: [[-2, -1, -1.5], [4, -1, -1.5], [4, 1, -1.5], [-2, 1, -1.5]], faces: [[0, 1, 2, 3]]}
  - name: near mirror
    material: mirror
    mesh: {positions: [[4, -1, 1], [-2, -1, 1], [-2, 1, 1], [4, 1, 1]], faces: [[0, 1, 2, 3]]}
  - name: ball
    shape: sphere
    segments: 16
    material: {diffuse: [1, 0.45, 0.1]}
    transform: [{scale: 0.35}, {translate: [0.4, -0.45, -0.4]}]
pipeline:
  renderer: raytrace
  raytracing.depth: 8
