version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1.1, 1.9], target: [0, 0, 0.3], fov: 50, near: 0.5, far: 10}
pipeline: {texturing.filter: nearest}
ambient: 1
lights: []
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 4, colors: [[0.9, 0.8, 0.6], [0.15, 0.4, 0.9]]}}}
