# Two crates on one level, turned differently, before a level camera.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 2, 5], target: [0, 2, 0], fov: 60, shift: [0, -0.25], near: 2, far: 8}
ambient: 0.3
lights:
  - {direction: [-0.3, -0.8, -0.6]}
objects:
  - name: blue crate
    shape: cube
    material: {diffuse: [0.1, 0.4, 0.9]}
    transform: [{scale: 0.8}, {translate: [-1.8, 0, 0]}]
  - name: orange crate
    shape: cube
    material: {diffuse: [0.95, 0.4, 0.08]}
    transform: [{scale: 0.8}, {rotate: {axis: [0, 1, 0], degrees: 45}}, {translate: [1.3, 0, 0]}]
pipeline:
  projection.vanishing: objects
