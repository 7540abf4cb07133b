version: 1
image: {width: 40, height: 30, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 35, near: 1, far: 10}
ambient: 1
lights: []
objects:
  - name: first twin
    mesh: &twin {positions: [[-1.5, -1, 0], [0.9, -1, 0], [-0.5, 1.1, 0]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.9, 0.4, 0.1]}
  - name: second twin
    mesh: *twin
    material: {diffuse: [0.2, 0.8, 0.3]}
  - name: piercing
    mesh: {positions: [[-1.8, 0.2, -1], [1.1, -0.6, 0.8], [1.1, 0.7, 0.8]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.15, 0.4, 0.9]}
