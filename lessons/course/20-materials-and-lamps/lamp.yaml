# A lamp 2 above the middle of a floor, seen from overhead. Ten pixels make one unit.
version: 1
image: {width: 81, height: 61}
camera: {eye: [0, 6, 0], target: [0, 0, 0], up: [0, 0, -1], projection: orthographic, height: 6.1, near: 1, far: 8}
ambient: 0.02
lights:
  - {type: spot, position: [0, 2, 0], direction: [0, -1, 0], angle: 30, color: [1, 0.85, 0.6]}
objects:
  - name: floor
    shape: plane
    material: {diffuse: 0.9}
    transform: [{scale: [4.2, 1, 3.2]}]
