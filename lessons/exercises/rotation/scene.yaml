version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1.5, 6], target: [0, 0, 0], fov: 35, near: 1, far: 20}
ambient: 0.2
objects:
  - name: cone
    shape: cone
    segments: 12
    material: {diffuse: [0.9, 0.4, 0.1]}
    transform: [{scale: [0.5, 1, 0.5]}, {rotate: {axis: [0, 0, 1], degrees: 35}}, {translate: [-1.8, 0, 0]}]
  - name: plank
    shape: cube
    material: {diffuse: [0.2, 0.7, 0.3]}
    transform: [{scale: [0.2, 0.8, 0.8]}, {rotate: {axis: [0, 1, 0], degrees: 40}}]
  - name: cube
    shape: cube
    material: {diffuse: [0.15, 0.4, 0.9]}
    transform: [{scale: 0.5}, {rotate: {axis: [1, 0.5, 1], degrees: 50}}, {translate: [1.8, 0, 0]}]
