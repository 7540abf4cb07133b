# Glass reflects most at a slant: the water is clear near by and a mirror far off. Faint rays are pruned from the tree.
version: 1
image: {width: 240, height: 180, background: [0.55, 0.68, 0.9]}
camera: {eye: [0, 1.5, 5], target: [0, 0.1, 0], fov: 50, near: 1, far: 16}
ambient: [0.5, 0.5, 0.5]
lights:
  - {type: point, position: [3, 5, 3], color: 0.7}
objects:
  - name: bed
    shape: plane
    material: {texture: {checker: {squares: 24, colors: [[0.2, 0.3, 0.25], [0.02, 0.05, 0.07]]}}}
    transform: [{scale: [9, 1, 9]}, {translate: [0, -0.4, 0]}]
  - name: water
    shape: plane
    material: {transmit: 1, ior: 1.33}
    transform: [{scale: [8, 1, 8]}]
  - name: glass ball
    shape: sphere
    material: {transmit: 1, ior: 1.5, specular: 0.8, shininess: 300}
    transform: [{scale: [0.7, 0.7, 0.7]}, {translate: [-1, 0.75, 1]}]
  - name: buoy
    shape: sphere
    material: {diffuse: [0.9, 0.25, 0.05]}
    transform: [{translate: [2, 1, -4]}]
pipeline:
  renderer: raytrace
  raytracing.fresnel: "on"
  raytracing.depth: 12
  raytracing.min_weight: 0.01
