# A lamp at height 3 and a tile at height 2: the shadow is three times the tile's size.
# They are 1 apart, so the flattened corners have w = 1.
version: 1
image: {width: 96, height: 72, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 5, 8], target: [0, 0.7, 0], fov: 32}
ambient: 0.16
lights:
  - {position: [0, 3, 0]}
receivers: [floor]
objects:
  - name: floor
    shape: plane
    material: {diffuse: [0.75, 0.7, 0.6]}
    transform: [{scale: [2.8, 1, 2.2]}]
  - name: tile
    mesh: {positions: [[0.8, 2, 0.5], [0, 2, -0.7], [-0.7, 2, 0.5]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.8, 0.25, 0.1]}
