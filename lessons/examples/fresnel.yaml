# Clear glass reflects most at a slant: see the ball's rim. Its faint rays are pruned from the tree.
version: 1
image: {width: 240, height: 180, background: [0.55, 0.68, 0.9]}
camera: {eye: [0, 1.7, 5.5], target: [0, 0.9, 0], fov: 34, near: 2, far: 12}
ambient: [0.35, 0.35, 0.35]
lights:
  - {type: point, position: [3, 5, 3], color: 0.8}
objects:
  - name: board
    shape: plane
    material: {texture: {checker: {squares: 12, colors: [[0.6, 0.3, 0.08], [0.05, 0.03, 0.03]]}}}
    transform: [{scale: [4, 1, 4]}]
  - name: ball
    shape: sphere
    material: {transmit: 1, ior: 1.5, specular: 0.8, shininess: 300}
    transform: [{translate: [0, 1.05, 0]}]
pipeline:
  renderer: raytrace
  raytracing.fresnel: "on"
  raytracing.depth: 12
  raytracing.min_weight: 0.01
