# Affine texturing: the squares kink along each quad's diagonal. Perspective correction straightens them.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.3, 1.5, 3.6], target: [0, 0.35, 0], fov: 45, near: 1, far: 10}
ambient: 0.3
lights:
  - {direction: [-0.5, -1, -0.3], color: 0.8}
objects:
  - name: floor
    shape: plane
    material: {texture: {checker: {squares: 6, colors: [[0.9, 0.85, 0.7], [0.05, 0.15, 0.35]]}}}
    transform:
      - scale: [1, 1, 1.5]
  - name: wall
    shape: plane
    material: {texture: {checker: {squares: 4, colors: [[0.9, 0.85, 0.7], [0.6, 0.12, 0.05]]}}}
    transform:
      - scale: [0.65, 1, 1.5]
      - rotate: {axis: [0, 0, 1], degrees: -90}
      - translate: [-1, 0.65, 0]
pipeline:
  texturing.interpolation: affine
