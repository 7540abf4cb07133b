# Copper has a copper highlight and plastic a white one. The low light from behind is whiter on both.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 9], target: [0, 0, 0], fov: 23}
ambient: 0.12
lights:
  - {direction: [0.55, -0.6, -0.55], color: 0.9}
  - {direction: [-0.6, -0.2, 0.8], color: 0.5}
objects:
  - name: copper
    shape: sphere
    segments: 28
    material: {diffuse: [0.16, 0.05, 0.02], ambient: [0.5, 0.18, 0.08], roughness: 0.4, f0: [0.75, 0.36, 0.18]}
    transform: [{translate: [-1.15, 0, 0]}]
  - name: plastic
    shape: sphere
    segments: 28
    material: {diffuse: [0.5, 0.16, 0.06], roughness: 0.12, f0: 0.04}
    transform: [{translate: [1.15, 0, 0]}]
pipeline:
  shading.model: cook-torrance
