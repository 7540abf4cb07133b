# A box 2 by 1 by 1, smoothed. Four faces meet at (2, 1, 1): the end, the top, and the front's two triangles.
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [3.6, 2.4, 4], target: [1, 0.45, 0.5], fov: 28, near: 2, far: 8}
ambient: 0.15
lights:
  - {direction: [-0.3, -0.7, -0.8]}
objects:
  - name: box
    crease: 180
    material: {diffuse: [0.15, 0.45, 0.85], specular: 0.4}
    mesh:
      positions: [[0, 0, 0], [2, 0, 0], [0, 1, 0], [2, 1, 0], [0, 0, 1], [2, 0, 1], [0, 1, 1], [2, 1, 1]]
      faces: [[7, 5, 1, 3], [7, 3, 2, 6], [7, 6, 4], [7, 4, 5], [0, 2, 3, 1], [0, 4, 6, 2], [0, 1, 5, 4]]
