version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1, 6], target: [0, 0, 3], fov: 50, near: 0.5, far: 40}
pipeline: {texturing.filter: trilinear}
ambient: 1
lights: []
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 32, colors: [[0.9, 0.8, 0.6], [0.03, 0.08, 0.3]]}}}
    transform: [{scale: 12}, {rotate: {degrees: 20}}]
