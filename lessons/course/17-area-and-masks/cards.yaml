# One unit is one pixel. The orange card covers 0.35 of pixels (4, 1) to (4, 4).
# The violet card is wholly hidden behind its lower half.
version: 1
image: {width: 8, height: 6, background: 0.01}
camera: {eye: [4, 3, 10], target: [4, 3, 0], projection: orthographic, height: 6, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: orange
    material: {diffuse: [1, 0.2, 0.02]}
    mesh: {positions: [[4.35, 0, 2], [4.35, 6, 2], [0.35, 3, 2]], faces: [[0, 1, 2]]}
  - name: violet
    material: {diffuse: [0.3, 0.2, 1]}
    mesh: {positions: [[4.35, 0.3, 1], [4.35, 3, 1], [2.5, 3, 1]], faces: [[0, 1, 2]]}
