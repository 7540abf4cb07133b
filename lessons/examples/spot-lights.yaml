# A hard spot, a soft one, and a lamp that fades. Under Gouraud shading the floor loses all three.
version: 1
image: {width: 240, height: 180, background: [0.01, 0.012, 0.02]}
camera: {eye: [0, 5, 7.5], target: [0, 0, 0], fov: 40}
ambient: 0.04
lights:
  - {type: spot, position: [-2.6, 4, 1], direction: [0.2, -1, -0.35], angle: 18, color: [1, 0.8, 0.5]}
  - {type: spot, position: [2.4, 4, 1], direction: [-0.15, -1, -0.35], angle: 30, exponent: 30,
     color: [0.5, 0.75, 1]}
  - {position: [0, 0.6, 1.7], color: [1, 0.3, 0.2], falloff: {constant: 0.5, quadratic: 1}, range: 4}
objects:
  - name: floor
    shape: plane
    transform:
      - scale: [4, 1, 3]
  - shape: sphere
    segments: 20
    material: {diffuse: 0.8, specular: 0.5}
    transform:
      - scale: 0.55
      - translate: [-1.8, 0.55, -0.3]
  - shape: cone
    segments: 20
    material: {diffuse: 0.8, specular: 0.5}
    transform:
      - scale: 0.55
      - translate: [1.8, 0.55, -0.3]
