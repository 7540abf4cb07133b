# A block cut from a solid texture.
version: 1
image: {width: 112, height: 96, background: [0.025, 0.035, 0.06]}
camera: {eye: [7, 4.2, 4], target: [0, -0.08, 0], fov: 21, near: 6, far: 12}
ambient: 0.3
objects:
  - name: block
    shape: cube
    material: {texture: {noise: {scale: 2.5}}}
