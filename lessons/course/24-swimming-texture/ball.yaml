# A ball whose uvs come from a mapping, seen from below and to the right of its front.
version: 1
image: {width: 100, height: 75, background: [0.025, 0.035, 0.06]}
camera: {eye: [4.2, -3, 3], target: [0, 0, 0], fov: 21, near: 4, far: 8}
ambient: 0.35
objects:
  - name: ball
    shape: sphere
    segments: 24
    material:
      texture: {checker: {squares: 8, colors: [[0.9, 0.85, 0.7], [0.05, 0.2, 0.5]]}}
      mapping: planar
