# A floor of unit squares, each 32 texels wide, seen from a height of 1.
version: 1
image: {width: 128, height: 96, background: [0.25, 0.4, 0.7]}
camera: {eye: [0.3, 1, 0], target: [0.3, 0, -3.8], fov: 45, near: 0.5, far: 100}
ambient: 1
lights: []
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 2, colors: [0.8, 0]}}, mapping: {repeat: 60}}
    transform:
      - scale: 60
