# A ball that lets 0.8 through, unbent, before a checkerboard.
version: 1
image: {width: 80, height: 60, background: [0.03, 0.04, 0.07]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], fov: 24, near: 4, far: 9}
ambient: 0.9
lights: []
objects:
  - name: bubble
    shape: sphere
    segments: 20
    material: {diffuse: [0.05, 0.35, 0.9], opacity: 0.2}
  - name: board
    shape: plane
    material: {texture: {checker: {squares: 8, colors: [0.9, [0.9, 0.4, 0.05]]}}}
    transform: [{scale: 2.4}, {rotate: {axis: [1, 0, 0], degrees: 90}}, {translate: [0, 0, -2]}]
pipeline:
  renderer: virtual-image
