# A ray meets the comb's plane, and then counts edges to learn whether it is on a tooth or between two.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.5, 2.5, 7], target: [0, 1, 0], fov: 30}
ambient: 0.2
lights:
  - {position: [-3, 6, 5]}
objects:
  - {name: floor, shape: plane, material: {diffuse: 0.5}, transform: [{scale: [2.6, 1, 2.6]}]}
  - name: comb
    material: {diffuse: [0.9, 0.55, 0.1]}
    mesh:
      positions: [[-1.6, 0, 0], [1.6, 0, 0], [1.6, 2.2, 0], [0.9, 2.2, 0], [0.6, 0.6, 0], [0.3, 2.2, 0],
                  [-0.3, 2.2, 0], [-0.6, 0.6, 0], [-0.9, 2.2, 0], [-1.6, 2.2, 0]]
      faces: [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]]
pipeline:
  renderer: raytrace
