# Two tinted panes that pass through each other, so that neither is in front.
version: 1
image: {width: 96, height: 72, background: 0.8}
camera: {eye: [0.5, 2.2, 6], target: [0, 0, 0], fov: 30, near: 3, far: 10}
ambient: 1
lights: []
objects:
  - name: orange pane
    material: {diffuse: [1, 0.3, 0.02], opacity: 0.8}
    mesh: {positions: [[-1.5, -0.9, 1], [1.5, -0.9, -1], [1.5, 0.9, -1], [-1.5, 0.9, 1]], faces: [[0, 1, 2, 3]]}
  - name: blue pane
    material: {diffuse: [0.02, 0.2, 0.9], opacity: 0.8}
    mesh: {positions: [[-1.5, -0.9, -1], [1.5, -0.9, 1], [1.5, 0.9, 1], [-1.5, 0.9, -1]], faces: [[0, 1, 2, 3]]}
pipeline:
  renderer: virtual-image
