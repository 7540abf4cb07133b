# Three triangles, each over the next. No order of painting is right; try newell or bsp, which cut one.
version: 1
image: {width: 48, height: 40, background: [0.015, 0.02, 0.03]}
camera: {eye: [0.15, 0.35, 7], target: [0.15, 0.35, 0], fov: 36, near: 4, far: 10}
ambient: 0.45
lights:
  - {direction: [0.2, -0.3, -1], color: 0.6}
objects:
  - name: orange
    material: {diffuse: [1, 0.5, 0.1]}
    mesh: &blade
      positions: [[-2, -0.35, -0.6], [-2, -1.25, -0.6], [2, -0.7, 0.6]]
      faces: [[0, 1, 2]]
  - name: violet
    material: {diffuse: [0.36, 0.24, 1]}
    mesh: *blade
    transform: [{rotate: {axis: [0, 0, 1], degrees: 120}}]
  - name: green
    material: {diffuse: [0.36, 0.85, 0.3]}
    mesh: *blade
    transform: [{rotate: {axis: [0, 0, 1], degrees: 240}}]
pipeline:
  rasterization.visibility: painter
