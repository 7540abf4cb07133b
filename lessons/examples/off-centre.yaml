# The camera is level and its window is shifted up, so the towers' sides stay upright and parallel.
version: 1
image: {width: 120, height: 120, background: [0.25, 0.42, 0.7]}
camera: {eye: [4, 0.7, 6], target: [0, 0.7, 0], fov: 44, shift: [0, 0.27], near: 3, far: 11}
ambient: 0.25
lights:
  - {direction: [0.3, -0.6, -0.8]}
objects:
  - name: tower
    shape: cube
    material: {texture: {checker: {squares: 6, colors: [[0.85, 0.7, 0.5], [0.6, 0.42, 0.26]]}}}
    transform: [{scale: [0.7, 1.9, 0.7]}, {translate: [-0.6, 1.9, 0]}]
  - name: annexe
    shape: cube
    material: {diffuse: [0.65, 0.22, 0.14]}
    transform: [{scale: [0.5, 1, 0.5]}, {translate: [1.2, 1, 0]}]
  - name: lawn
    shape: plane
    material: {diffuse: [0.16, 0.34, 0.12]}
    transform: [{scale: 2.3}]
