# Two Bézier curves, end to end, swept round the y axis.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [0.5, 3, 5], target: [0, 1.1, 0], fov: 30, near: 3, far: 8}
ambient: 0.2
lights:
  - {direction: [0.4, -0.6, -0.7]}
objects:
  - name: vase
    material: {diffuse: [0.1, 0.35, 0.8], specular: 0.6, shininess: 60}
    segments: 16
    revolve:
      degree: 3
      steps: 5
      profile: [[0.4, 0], [1.2, 0.7], [0.9, 1.3], [0.5, 1.6], [0.2, 1.825], [0.3, 2.1], [0.55, 2.3]]
pipeline:
  clipping.cull: none
