# A cone of twelve sides, after figure 4.7 of Phong's thesis.
version: 1
image: {width: 128, height: 96, background: [0.02, 0.025, 0.04]}
camera: {eye: [0, 1.2, 6], target: [0, -0.1, 0], fov: 24}
ambient: 0.08
lights:
  - {direction: [0.68, -0.5, -0.52]}
objects:
  - shape: cone
    segments: 12
    material: {diffuse: [0.1, 0.35, 0.4], specular: 0.6, shininess: 30}
    transform: [{rotate: {degrees: 180}}]
