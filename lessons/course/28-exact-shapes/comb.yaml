version: 1
image: {width: 48, height: 36, background: [0.04, 0.06, 0.11]}
camera: {eye: [0, 0, 0], target: [0, 0, -5], fov: 36, near: 2, far: 7}
ambient: 0.2
lights:
  - {direction: [1, -1, -1.5]}
objects:
  - name: comb
    material: {diffuse: [0.9, 0.6, 0.12]}
    mesh:
      positions: [[-1.6, -1.1, 0], [1.6, -1.1, 0], [1.6, 1.1, 0], [1, 1.1, 0], [0.65, -0.6, 0],
                  [0.3, 1.1, 0], [-0.3, 1.1, 0], [-0.65, -0.6, 0], [-1, 1.1, 0], [-1.6, 1.1, 0]]
      faces: [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]]
    transform: [{translate: [0, 0, -5]}]
pipeline:
  renderer: raytrace
  raytracing.accelerator: none
