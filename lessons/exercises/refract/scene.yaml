version: 1
# The ball is a lens. Some rays are totally reflected inside the block.
image: {width: 44, height: 30, background: [0.2, 0.35, 0.7]}
camera: {eye: [0, 2.6, 5], target: [0, 0.8, 0], fov: 32, near: 0.5, far: 30}
pipeline: {renderer: raytrace, raytracing.depth: 4}
ambient: 0.6
lights:
  - {type: point, position: [-3, 6, 4], color: 0.4}
materials:
  glass: {transmit: 0.9, ior: 1.5}
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 12, colors: [[0.9, 0.8, 0.6], [0.5, 0.08, 0.03]]}}}
    transform: [{scale: 7}]
  - {name: ball, shape: sphere, material: glass, transform: [{translate: [-0.9, 1.05, 0]}]}
  - {name: block, shape: cube, material: glass, transform: [{scale: 0.6}, {rotate: {degrees: 30}}, {translate: [1.2, 0.7, 0.3]}]}
