# A summed-area table is sharp down the middle, where footprints are upright, and blurs where they lean.
version: 1
image: {width: 160, height: 120, background: [0.25, 0.4, 0.7]}
camera: {eye: [0, 1, 0], target: [0, 0, -4.3], fov: 45, near: 0.5, far: 100}
ambient: 1
lights: []
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 8, colors: [0.9, 0.02]}}, mapping: {repeat: 15}}
    transform:
      - scale: 60
pipeline:
  texturing.filter: summed-area
