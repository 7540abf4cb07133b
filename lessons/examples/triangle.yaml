# One triangle on an image small enough to follow by hand.
version: 1
image: {width: 20, height: 15, background: [0.015, 0.02, 0.03]}
camera: {eye: [0, 0, 3], target: [0, 0, 0], fov: 45, near: 1, far: 5}
ambient: [0.25, 0.25, 0.25]
lights:
  - {type: point, position: [-1.5, 1.5, 2]}
materials:
  paint: {diffuse: [0.9, 0.9, 0.9], specular: [0.25, 0.25, 0.25], shininess: 12}
objects:
  - name: triangle
    material: paint
    mesh:
      positions: [[-1.2, 0.9, 0.3], [-0.6, -1, 0], [1.6, 0.5, -0.7]]
      colors: [[1, 0.45, 0.04], [0.08, 0.5, 1], [0.75, 0.2, 0.5]]
      faces: [[0, 1, 2]]
