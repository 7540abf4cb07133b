# A glossy painted ball, whose highlight lies across both colours.
version: 1
image: {width: 96, height: 72, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 0, 5], target: [0, 0, 0], fov: 26, near: 3, far: 7}
ambient: 0.1
lights:
  - {direction: [1, -1, -1.6], color: 0.8}
objects:
  - name: ball
    shape: sphere
    segments: 24
    material:
      texture: {checker: {squares: 8, colors: [[0.8, 0.1, 0.03], [0.01, 0.03, 0.2]]}}
      mapping: {repeat: [2, 1]}
      specular: 0.9
      shininess: 14
