# Two boxes in outline. As a plain wireframe it is hard to tell which is in front, or which way they face.
version: 1
image: {width: 96, height: 72, background: [0.015, 0.02, 0.03]}
camera: {eye: [3, 2.6, 6], target: [0, 0, 0], fov: 32, near: 3, far: 12}
ambient: 1
lights: []
objects:
  - name: far box
    shape: cube
    material: {diffuse: [0.3, 0.65, 1]}
    transform: [{scale: [1.1, 0.9, 0.6]}, {translate: [-0.6, 0.2, -1]}]
  - name: near box
    shape: cube
    material: {diffuse: [1, 0.7, 0.2]}
    transform: [{scale: 0.6}, {rotate: {axis: [0, 1, 0], degrees: -12}}, {translate: [0.9, -0.1, 0.9]}]
pipeline:
  clipping.cull: none
  rasterization.style: hidden-line
