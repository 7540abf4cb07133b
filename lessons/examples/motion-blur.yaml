# Each sample has its own moment: the moving balls smear, and so do their shadows.
version: 1
image: {width: 240, height: 160, background: [0.03, 0.04, 0.05]}
camera: {eye: [0, 4, 5.5], target: [0, 0.3, 0], fov: 32, near: 2, far: 12}
ambient: [0.2, 0.2, 0.2]
lights:
  - {type: point, position: [-2, 6, 2]}
objects:
  - {name: table, shape: plane, material: {diffuse: [0.05, 0.35, 0.15]}, transform: [{scale: [3.5, 1, 2.5]}]}
  - name: fast ball
    shape: sphere
    material: {diffuse: [0.9, 0.88, 0.8], specular: 0.6, shininess: 80}
    transform: [{scale: [0.5, 0.5, 0.5]}, {translate: [-1.8, 0.5, 0.8]}]
    motion: [1.1, 0, -0.3]
  - name: still ball
    shape: sphere
    material: {diffuse: [0.8, 0.08, 0.06], specular: 0.6, shininess: 80}
    transform: [{scale: [0.5, 0.5, 0.5]}, {translate: [0.4, 0.5, 0]}]
  - name: slow ball
    shape: sphere
    material: {diffuse: [0.9, 0.65, 0.08], specular: 0.6, shininess: 80}
    transform: [{scale: [0.5, 0.5, 0.5]}, {translate: [1.6, 0.5, -0.8]}]
    motion: [0.35, 0, -0.25]
pipeline:
  renderer: raytrace
  raytracing.method: distributed
