# One object is accepted, one rejected and one cut. The post is in view, but only its box can tell.
version: 1
image: {width: 120, height: 90, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], fov: 40, near: 3, far: 9}
ambient: 0.2
objects:
  - name: inside
    shape: cube
    material: {diffuse: [0.2, 0.7, 0.3]}
    transform: [{scale: 0.55}, {rotate: {axis: [1, 1, 0], degrees: 40}}]
  - name: outside
    shape: cube
    material: {diffuse: [0.8, 0.2, 0.15]}
    transform: [{scale: 0.5}, {translate: [0, 3.5, 0]}]
  - name: across
    shape: cone
    segments: 10
    material: {diffuse: [0.9, 0.55, 0.1]}
    transform: [{scale: 0.8}, {translate: [2.6, -0.5, 0]}]
  - name: post
    shape: cube
    material: {diffuse: [0.15, 0.4, 0.9]}
    transform: [{scale: [0.15, 1.5, 0.15]}, {translate: [-2, 0, 0]}]
pipeline:
  clipping.bounds: sphere
