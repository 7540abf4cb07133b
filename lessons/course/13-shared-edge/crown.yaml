# A concave polygon whose notch is too deep for either bottom corner to be an ear. One unit is one pixel.
version: 1
image: {width: 20, height: 15, background: [0.015, 0.02, 0.03]}
camera: {eye: [10, 7.5, 10], target: [10, 7.5, 0], projection: orthographic, height: 15, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: crown
    material: {diffuse: [0.95, 0.55, 0.15]}
    mesh:
      positions: [[2, 13, 0], [4, 2, 0], [16, 2, 0], [18, 12, 0], [10, 5, 0]]
      faces: [[0, 1, 2, 3, 4]]
pipeline:
  rasterization.fill: scanline
