# Gouraud shading with shadows. Each shadow takes away one light's colour, pixel by pixel.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [0.5, 4, 6], target: [0, 0.4, 0], fov: 36}
ambient: 0.08
lights:
  - {position: [-3, 5, -1.5], color: [0.9, 0.45, 0.15]}
  - {position: [3, 5, -1.5], color: [0.15, 0.5, 0.9]}
objects:
  - name: floor
    shape: plane
    material: {diffuse: 0.9}
    transform:
      - scale: [2.6, 1, 2]
  - shape: cylinder
    segments: 10
    material: {diffuse: 0.9}
    transform:
      - scale: [0.5, 0.8, 0.5]
      - translate: [0, 0.8, -0.4]
pipeline:
  shading.interpolation: gouraud
  shading.shadows: volume
