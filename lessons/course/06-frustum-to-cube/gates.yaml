# Three equal gates, 3, 4 and 5 ahead of a camera at the origin. With 90° of view, the sums are easy.
version: 1
image: {width: 120, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 0], target: [0, 0, -4], fov: 90, near: 2, far: 6}
ambient: 1
lights: []
objects:
  - name: orange gate
    material: {diffuse: [0.95, 0.4, 0.08]}
    mesh: &gate
      positions: [[2, 2, 0], [-2, 2, 0], [-2, -2, 0], [-1.7, -2, 0], [-1.7, 1.7, 0], [1.7, 1.7, 0], [1.7, -2, 0], [2, -2, 0]]
      faces: [[0, 1, 2, 3, 4, 5, 6, 7]]
    transform: [{translate: [0, 0, -3]}]
  - name: green gate
    material: {diffuse: [0.2, 0.7, 0.25]}
    mesh: *gate
    transform: [{translate: [0, 0, -4]}]
  - name: blue gate
    material: {diffuse: [0.1, 0.4, 0.9]}
    mesh: *gate
    transform: [{translate: [0, 0, -5]}]
  - name: road
    material: {diffuse: 0.25}
    mesh: {positions: [[2, -2, -2], [2, -2, -6], [-2, -2, -6], [-2, -2, -2]], faces: [[0, 1, 2, 3]]}
  - name: road markings
    material: {diffuse: 0.9}
    mesh:
      positions: [[0.1, -1.98, -2.3], [0.1, -1.98, -3.3], [-0.1, -1.98, -3.3], [-0.1, -1.98, -2.3],
                  [0.1, -1.98, -4.3], [0.1, -1.98, -5.3], [-0.1, -1.98, -5.3], [-0.1, -1.98, -4.3]]
      faces: [[0, 1, 2, 3], [4, 5, 6, 7]]
