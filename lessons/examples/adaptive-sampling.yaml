# Rays through the corners, and more only where those differ. "Samples taken" lights up the edges.
version: 1
image: {width: 64, height: 48, background: [0.08, 0.12, 0.25]}
camera: {eye: [0, 2, 5], target: [0, 0.6, 0], fov: 36, near: 2, far: 10}
ambient: [0.35, 0.35, 0.35]
lights:
  - {type: directional, direction: [-0.4, -1, -0.6], color: 0.7}
objects:
  - {name: floor, shape: plane, material: {diffuse: 0.7}, transform: [{scale: [2, 1, 1.5]}]}
  - name: ball
    shape: sphere
    material: {diffuse: [0.8, 0.2, 0.1]}
    transform: [{scale: [0.75, 0.75, 0.75]}, {translate: [0.8, 0.75, 0]}]
  - name: block
    shape: cube
    material: {diffuse: [0.9, 0.7, 0.15]}
    transform:
      - scale: [0.45, 0.6, 0.45]
      - rotate: {axis: [0, 1, 0], degrees: 30}
      - translate: [-0.9, 0.6, 0]
pipeline:
  renderer: raytrace
  raytracing.antialias: adaptive
