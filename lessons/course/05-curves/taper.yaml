# A bar 4 tall and 1 wide, narrowed towards its top.
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [2, 2.5, 7], target: [0.3, 0, 0], fov: 36, near: 4, far: 12}
ambient: 0.25
lights:
  - {direction: [0.2, -0.5, -0.8]}
objects:
  - name: bar
    shape: cube
    subdivide: 2
    material: {diffuse: [0.85, 0.35, 0.1], specular: 0.3}
    deform:
      - scale: [0.5, 2, 0.5]
      - taper: {factor: 0.2}
