# The middle pixel, (40, 30), looks down -z at a mirror whose normal is (0.6, 0, 0.8).
version: 1
image: {width: 81, height: 61, background: [0.04, 0.06, 0.11]}
camera: {eye: [0, 0, 0], target: [0, 0, -5], fov: 50, near: 2, far: 8}
ambient: 0.3
lights:
  - {direction: [0.6, -0.7, -0.6], color: 0.8}
objects:
  - name: mirror
    material: {reflect: 0.8, diffuse: [0.08, 0.12, 0.14]}
    mesh:
      positions: [[-1.2, -1.2, -4.1], [1.2, -1.2, -5.9], [1.2, 1.2, -5.9], [-1.2, 1.2, -4.1]]
      faces: [[0, 1, 2, 3]]
  - name: ball
    shape: sphere
    segments: 20
    material: {diffuse: [0.9, 0.2, 0.08]}
    transform: [{scale: 0.6}, {translate: [1.92, 0, -4.44]}]
pipeline:
  renderer: raytrace
