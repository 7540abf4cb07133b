# Two profiles swept round the y axis: a vase of Bézier curves, and part of a pulley of straight lines.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [0.5, 3.2, 6], target: [0, 1, 0], fov: 34, near: 4, far: 10}
ambient: 0.15
lights:
  - {position: [-1, 4.5, 5]}
objects:
  - name: vase
    material: {diffuse: [0.1, 0.35, 0.8], specular: 0.6, shininess: 60}
    segments: 20
    revolve:
      degree: 3
      steps: 6
      profile: [[0.4, 0], [1.2, 0.7], [0.9, 1.3], [0.5, 1.6], [0.2, 1.825], [0.3, 2.1], [0.55, 2.3]]
    transform:
      - translate: [-1.1, 0, 0]
  - name: pulley
    material: {diffuse: [0.8, 0.45, 0.12], specular: 0.4}
    segments: 18
    revolve:
      sweep: 270
      profile: [[0.3, 0], [1, 0], [1, 0.2], [0.7, 0.45], [1, 0.7], [1, 0.9], [0.3, 0.9], [0.3, 0]]
    transform:
      - translate: [1.2, 0, 0]
pipeline:
  clipping.cull: none
