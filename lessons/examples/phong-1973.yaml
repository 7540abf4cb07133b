# Phong's four finishes. Light and eye are at infinity, so every ball has its highlight in one place.
version: 1
image: {width: 240, height: 180, background: [0.02, 0.02, 0.025]}
camera: {eye: [0, 0, 12], target: [0, 0, 0], fov: 23}
ambient: 0.1
lights:
  - {direction: [0.5, -0.6, -0.7], color: 0.85}
objects:
  - name: flat paint
    shape: sphere
    segments: 20
    material: {finish: flat-paint, pigment: white}
    transform: [{translate: [-1.2, 1.1, 0]}]
  - name: diffuse
    shape: sphere
    segments: 20
    material: {finish: diffuse, pigment: orange}
    transform: [{translate: [1.2, 1.1, 0]}]
  - name: aluminium
    shape: sphere
    segments: 20
    material: {finish: aluminium, pigment: blue}
    transform: [{translate: [-1.2, -1.1, 0]}]
  - name: polished metal
    shape: sphere
    segments: 20
    material: {finish: polished-metal, pigment: red}
    transform: [{translate: [1.2, -1.1, 0]}]
pipeline:
  shading.model: phong-1973
