# Two mirrors that face each other, so every image is the window of another. The pane is only partly opaque.
version: 1
image: {width: 160, height: 120, background: [0.03, 0.04, 0.07]}
camera: {eye: [0.9, 1.5, 1.7], target: [-0.1, 0.7, -2], fov: 55, near: 0.3, far: 8}
ambient: 0.25
lights:
  - {direction: [-1, -1.4, 0.2]}
materials:
  mirror: {diffuse: [0.01, 0.03, 0.03], reflect: 0.85}
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 4, colors: [0.7, 0.4]}}}
    transform: [{scale: 2}]
  - name: far mirror
    material: mirror
    mesh: {positions: [[-2, 0, -2], [2, 0, -2], [2, 2.2, -2], [-2, 2.2, -2]], faces: [[0, 1, 2, 3]]}
  - name: near mirror
    material: mirror
    mesh: {positions: [[2, 0, 2], [-2, 0, 2], [-2, 2.2, 2], [2, 2.2, 2]], faces: [[0, 1, 2, 3]]}
  - name: block
    shape: cube
    material: {diffuse: [0.95, 0.45, 0.08]}
    transform: [{scale: [0.25, 0.5, 0.25]}, {translate: [-0.6, 0.5, -0.8]}]
  - name: pane
    material: {diffuse: [0.2, 0.5, 1], opacity: 0.4}
    mesh: {positions: [[0.7, 0, -1.2], [1.4, 0, -0.8], [1.4, 0.9, -0.8], [0.7, 0.9, -1.2]], faces: [[0, 1, 2, 3]]}
pipeline:
  renderer: virtual-image
  raytracing.depth: 6
