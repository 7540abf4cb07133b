# A chequered cube of side 2, seen in parallel along its diagonal.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [3, 3, 3], target: [0, 0, 0], projection: orthographic, height: 4, near: 3, far: 8}
ambient: 0.3
lights:
  - {direction: [-0.25, -0.8, -0.55]}
objects:
  - name: block
    shape: cube
    material: {texture: {checker: {squares: 4, colors: [[0.9, 0.85, 0.75], [0.15, 0.4, 0.8]]}}}
