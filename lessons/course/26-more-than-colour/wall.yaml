# One flat square with a normal map, lit from the upper left.
version: 1
image: {width: 96, height: 72, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], projection: orthographic, height: 2.2, near: 4, far: 8}
ambient: 0.12
lights:
  - {direction: [1, -1, -0.8], color: 1.2}
objects:
  - name: wall
    shape: plane
    material: {diffuse: [0.65, 0.25, 0.12], normal_map: bricks}
    transform:
      - rotate: {axis: [1, 0, 0], degrees: 90}
