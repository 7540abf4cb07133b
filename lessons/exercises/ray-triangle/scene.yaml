version: 1
# The coloured triangle shows its front, and the orange one its back.
image: {width: 36, height: 26, background: [0.02, 0.03, 0.06]}
camera: {eye: [0.3, 2, 5], target: [0, 0.8, 0], fov: 36, near: 0.5, far: 30}
pipeline: {renderer: raytrace, raytracing.accelerator: none}
ambient: 0.3
lights:
  - {type: point, position: [-3, 4, 4]}
objects:
  - name: front
    mesh:
      positions: [[-1.9, 0.1, 0.4], [0.3, 0.2, 0.8], [-0.9, 2.1, 0.2]]
      colors: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
      faces: [[0, 1, 2]]
    material: {diffuse: 1}
  - name: back
    mesh: {positions: [[-0.5, 0.3, -0.7], [0.9, 2.1, -0.6], [2, 0.2, -0.2]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.9, 0.4, 0.1]}
  - name: floor
    mesh: {positions: [[-4, 0, 2], [4, 0, 2], [0, 0, -6]], faces: [[0, 1, 2]]}
