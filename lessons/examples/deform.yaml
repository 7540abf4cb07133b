# Barr's taper, twist and bend, each done to the same bar. Without 'subdivide' only its corners would move.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.5, 2.5, 8], target: [0.2, 0, 0], fov: 34, near: 5, far: 12}
ambient: 0.18
lights:
  - {position: [-1, 4.5, 5]}
objects:
  - name: tapered
    shape: cube
    material: {diffuse: [0.8, 0.35, 0.1], specular: 0.3}
    deform:
      - scale: [0.5, 1.5, 0.5]
      - taper: {factor: 0.25}
    transform:
      - translate: [-2.1, 0, 0]
  - name: twisted
    shape: cube
    subdivide: 5
    material: {diffuse: [0.1, 0.4, 0.85], specular: 0.5}
    deform:
      - scale: [0.4, 1.5, 0.4]
      - twist: {degrees: 120}
    transform:
      - translate: [-0.5, 0, 0]
  - name: bent
    shape: cube
    subdivide: 5
    material: {diffuse: [0.2, 0.65, 0.25], specular: 0.3}
    deform:
      - scale: [0.35, 1.5, 0.35]
      - bend: {degrees: 90, towards: x, from: -0.75}
    transform:
      - translate: [1.1, 0, 0]
