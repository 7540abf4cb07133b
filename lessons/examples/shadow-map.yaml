# A coarse map, so that its texels show. Set the bias to 0 for acne, or to 50 and light leaks through the block.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [2.5, 4, 6.5], target: [0, 0.5, 0], fov: 36}
ambient: 0.16
lights:
  - {position: [-3.5, 6.5, 2]}
objects:
  - name: floor
    shape: plane
    material: {diffuse: [0.75, 0.7, 0.6]}
    transform:
      - scale: [2.6, 1, 2.1]
  - name: ring
    shape: torus
    segments: 12
    material: {diffuse: [0.8, 0.25, 0.1], specular: 0.4}
    transform:
      - scale: 0.9
      - rotate: {axis: [0, 0, 1], degrees: 25}
      - translate: [-0.9, 1.6, 0.7]
  - name: block
    shape: cube
    material: {diffuse: [0.15, 0.4, 0.8]}
    transform:
      - scale: [0.6, 0.45, 0.6]
      - translate: [0.6, 0.45, -0.5]
pipeline:
  shading.shadows: map
  shading.map_size: 128
