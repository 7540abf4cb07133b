version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
# One unit is one pixel.
camera: {projection: orthographic, height: 32, eye: [-0.5, 0.5, 4], target: [-0.5, 0.5, 0], near: 1, far: 8}
objects:
  - name: spokes
    material: {diffuse: 1}
    mesh:
      positions: [[0, 0, 0], [21, 0, 0], [20, 10, 0], [6, 14, 0], [-7, 14, 0], [-21, 8, 0],
                  [-20, -6, 0], [-13, -13, 0], [0, -14, 0], [9, -14, 0], [21, -9, 0]]
      colors: [[1, 0.6, 0.1], &tip [0.1, 0.4, 1], *tip, *tip, *tip, *tip, *tip, *tip, *tip, *tip, *tip]
      lines: [[0, 1], [0, 2], [0, 3], [0, 4], [0, 5], [0, 6], [0, 7], [0, 8], [0, 9], [0, 10]]
