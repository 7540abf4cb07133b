# Where the tile's and the block's shadows overlap, the volume count is 2: an odd-even test would light it.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.5, 4, 7.5], target: [0, 0.9, 0], fov: 36}
ambient: 0.16
lights:
  - {position: [-3.5, 7, 0.5]}
objects:
  - name: block
    shape: cube
    material: {diffuse: [0.15, 0.4, 0.8]}
    transform:
      - scale: 0.45
      - rotate: {axis: [1, 1, 0], degrees: 35}
      - translate: [0.1, 1.2, -0.1]
  - name: tile
    mesh: {positions: [[-1.9, 2.2, 1.2], [-0.2, 2.3, 0.9], [-1.1, 2.4, -0.4]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.8, 0.25, 0.1]}
  - name: floor
    shape: plane
    material: {diffuse: [0.75, 0.7, 0.6]}
    transform:
      - scale: [2.8, 1, 2.2]
pipeline:
  shading.shadows: volume
