# A cylinder of three sides, after figure 1.11 of Phong's thesis. The lamp is behind the eye.
version: 1
image: {width: 81, height: 61, background: [0.02, 0.025, 0.04]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], projection: orthographic, height: 2}
ambient: 0.08
lights:
  - {direction: [0, 0, -1]}
objects:
  - name: prism
    shape: cylinder
    segments: 3
    material: {diffuse: [0.35, 0.1, 0.3], specular: 0.6, shininess: 10}
    transform:
      - scale: [1, 0.8, 1]
      - rotate: {degrees: 0}
