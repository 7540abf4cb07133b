version: 1
image: {width: 128, height: 96, background: [0.3, 0.5, 0.85]}
camera: {eye: [0, 2.2, 5.5], target: [0, 0.85, 0], fov: 34, near: 2, far: 14}
ambient: 0.35
lights:
  - {position: [2, 7, 4], color: 0.75}
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 12, colors: [[0.95, 0.8, 0.2], [0.7, 0.08, 0.05]]}}}
    transform: [{scale: 4}]
  - name: glass ball
    shape: sphere
    segments: 20
    material: {transmit: 0.9, reflect: 0.1, ior: 1.5, specular: 0.8, shininess: 200}
    transform: [{scale: 0.85}, {translate: [-0.75, 1, 0.9]}]
  - name: mirror ball
    shape: sphere
    segments: 20
    material: {reflect: 0.8, diffuse: 0.05, specular: 0.8, shininess: 200}
    transform: [{translate: [1.1, 1, -0.8]}]
pipeline:
  renderer: raytrace
  texturing.filter: trilinear
