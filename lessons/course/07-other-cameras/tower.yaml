# Two buildings from close by. The camera is level, and its window is shifted up.
version: 1
image: {width: 120, height: 120, background: [0.25, 0.42, 0.7]}
camera: {eye: [2, 0.5, 4], target: [0, 0.5, 0], fov: 64, shift: [0, 0.32], near: 2, far: 8}
ambient: 0.25
lights:
  - {direction: [0.3, -0.6, -0.8]}
objects:
  - name: tower
    shape: cube
    material: {diffuse: [0.85, 0.7, 0.5]}
    transform: [{scale: [0.6, 1.9, 0.6]}, {translate: [-1, 1.9, 0]}]
  - name: annexe
    shape: cube
    material: {diffuse: [0.65, 0.22, 0.14]}
    transform: [{scale: [0.45, 1.4, 0.45]}, {translate: [1.1, 1.4, 0]}]
  - name: lawn
    shape: plane
    material: {diffuse: [0.16, 0.34, 0.12]}
    transform: [{scale: [2.3, 1, 1.2]}]
