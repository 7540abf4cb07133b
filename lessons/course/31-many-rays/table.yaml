# A wide lamp, a lens and a moving ball, all at once.
version: 1
image: {width: 80, height: 60, background: [0.03, 0.04, 0.06]}
camera: {eye: [0, 2.4, 5], target: [0, 0.4, 0], fov: 30, near: 2, far: 12, aperture: 0.3}
ambient: 0.2
lights:
  - {position: [-3, 5, 2], radius: 1}
objects:
  - {name: table, shape: plane, material: {diffuse: [0.05, 0.35, 0.15]}, transform: [{scale: 5}]}
  - name: red ball
    shape: sphere
    segments: 16
    material: {diffuse: [0.8, 0.06, 0.05], specular: 0.6, shininess: 60}
    transform: [{scale: 0.5}, {translate: [0.6, 0.5, 0.2]}]
  - name: white ball
    shape: sphere
    segments: 16
    material: {diffuse: [0.9, 0.88, 0.8], specular: 0.6, shininess: 60}
    transform: [{scale: 0.5}, {translate: [-1.15, 0.5, 0.4]}]
    motion: [0.6, 0, -0.1]
  - name: yellow ball
    shape: sphere
    segments: 16
    material: {diffuse: [0.9, 0.65, 0.08], specular: 0.6, shininess: 60}
    transform: [{scale: 0.5}, {translate: [1.7, 0.5, -3]}]
pipeline:
  renderer: raytrace
  raytracing.method: distributed
