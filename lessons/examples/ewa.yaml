# EWA keeps the far squares apart where trilinear blurs them to grey and nearest breaks them up.
version: 1
image: {width: 160, height: 120, background: [0.25, 0.4, 0.7]}
camera: {eye: [0, 1, 0], target: [1.6, 0, -4], fov: 45, near: 0.5, far: 100}
ambient: 1
lights: []
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 2, colors: [0.9, 0.02]}}, mapping: {repeat: 60}}
    transform:
      - scale: 60
pipeline:
  texturing.filter: ewa
