# A slab of glass shifts the stripes behind it. With parallel lines of sight Garcia's matrix is exact.
version: 1
image: {width: 120, height: 90, background: [0.03, 0.04, 0.07]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], projection: orthographic, height: 3, near: 2, far: 10}
ambient: 0.9
lights: []
objects:
  - name: slab
    shape: cube
    material: {diffuse: [0, 0.04, 0.06], transmit: 0.85, ior: 1.5}
    transform: [{scale: [1.2, 0.7, 0.3]}, {rotate: {axis: [0, 1, 0], degrees: 40}}]
  - name: board
    shape: plane
    material: {texture: {checker: {squares: 6, colors: [0.9, [0.9, 0.4, 0.05]]}}}
    transform: [{scale: 2}, {rotate: {axis: [1, 0, 0], degrees: 90}}, {translate: [0, 0, -2]}]
pipeline:
  renderer: virtual-image
  raytracing.depth: 3
