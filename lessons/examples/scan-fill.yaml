# A concave polygon filled by scan lines. Where the notch is, four edges are active and a row has two spans.
version: 1
image: {width: 20, height: 15, background: [0.015, 0.02, 0.03]}
camera: {eye: [10, 7.5, 10], target: [10, 7.5, 0], projection: orthographic, height: 15, near: 5, far: 15}
materials:
  paint: {diffuse: [0.95, 0.55, 0.15]}
objects:
  - name: crown
    material: paint
    mesh:
      positions: [[2.2, 13.3, 0], [3.8, 2.1, 0], [15.6, 1.2, 0], [18.3, 12.2, 0], [10.2, 6.3, 0]]
      faces: [[0, 1, 2, 3, 4]]
pipeline:
  rasterization.fill: scanline
