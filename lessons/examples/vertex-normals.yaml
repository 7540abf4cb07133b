# A box of uneven triangles, smoothed. Only by angle do its corners' normals lean equally to all three sides.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [2.4, 3, 5], target: [0, -0.1, 0], fov: 32, near: 3, far: 10}
ambient: 0.12
lights:
  - {position: [-1, 4.5, 5]}
objects:
  - name: box
    crease: 180
    material: {diffuse: [0.8, 0.45, 0.15], specular: 0.4, shininess: 30}
    mesh:
      positions: [[-1.4, -0.5, -0.8], [1.4, -0.5, -0.8], [-1.4, 0.5, -0.8], [1.4, 0.5, -0.8],
                  [-1.4, -0.5, 0.8], [1.4, -0.5, 0.8], [-1.4, 0.5, 0.8], [1.4, 0.5, 0.8],
                  [0.6, 0.5, 0.2]]
      faces: [[6, 4, 5], [6, 5, 7], [7, 5, 1, 3], [7, 3, 8], [3, 2, 8], [2, 6, 8], [6, 7, 8],
              [0, 2, 3, 1], [0, 4, 6, 2], [0, 1, 5, 4]]
pipeline:
  modelview.normals: angle
