# Two tinted panes, listed nearest first. With shading.transparency: unsorted, the blue one looks to be in front.
version: 1
image: {width: 64, height: 48, background: [0.015, 0.02, 0.03]}
camera: {eye: [1.2, 0.8, 7], target: [0, 0, 0], fov: 30, near: 3, far: 12}
ambient: 0.9
lights: []
objects:
  - name: orange pane
    material: {diffuse: [1, 0.4, 0.05], opacity: 0.6}
    mesh: &pane {positions: [[-1, -0.8, 0], [1, -0.8, 0], [1, 0.8, 0], [-1, 0.8, 0]], faces: [[0, 1, 2, 3]]}
    transform: [{translate: [-0.5, -0.35, 1]}]
  - name: blue pane
    material: {diffuse: [0.05, 0.25, 1], opacity: 0.6}
    mesh: *pane
    transform: [{translate: [0.5, 0.2, 0]}]
  - name: wall
    material: {texture: {checker: {squares: 4, colors: [0.9, 0.35]}}}
    mesh: {positions: [[-1.9, -1.3, -1], [1.1, -1.3, -1], [1.1, 1.5, -1], [-1.9, 1.5, -1]], uvs: [[0, 0], [1, 0], [1, 1], [0, 1]], faces: [[0, 1, 2, 3]]}
