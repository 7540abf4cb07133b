# The rasterizer tells each eye ray what to try. Compare the test counts with first_hit: rays.
version: 1
image: {width: 160, height: 120, background: [0.2, 0.32, 0.55]}
camera: {eye: [0, 2.6, 6], target: [0, 0.7, 0], fov: 36, near: 2, far: 12}
ambient: 0.22
lights:
  - {type: point, position: [3, 6, 4]}
objects:
  - name: board
    shape: plane
    material: {texture: {checker: {squares: 8, colors: [[0.8, 0.8, 0.75], [0.25, 0.3, 0.35]]}}}
    transform: [{scale: [3, 1, 3]}]
  - name: mirror ball
    shape: sphere
    material: {diffuse: 0.1, reflect: 0.7, specular: 0.8, shininess: 120}
    transform: [{translate: [1, 1, -0.6]}]
  - name: block
    shape: cube
    material: {diffuse: [0.8, 0.25, 0.1]}
    transform: [{scale: 0.6}, {rotate: {axis: [0, 1, 0], degrees: 35}}, {translate: [-1.2, 0.6, 0.5]}]
pipeline:
  renderer: raytrace
  raytracing.first_hit: raster
