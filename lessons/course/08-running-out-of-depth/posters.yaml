# Three walls, 5, 10 and 20 ahead, sized to look alike. Each has a poster 0.12 in front of it.
version: 1
image: {width: 150, height: 75, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 0], target: [0, 0, -10], fov: 22, near: 0.5, far: 100}
ambient: 1
lights: []
materials:
  wall: {diffuse: [0.1, 0.25, 0.6]}
  poster: {diffuse: [1, 0.6, 0.1]}
objects:
  - name: middle
    transform: [{rotate: {axis: [0, 1, 0], degrees: 25}}, {translate: [0, 0, -10]}]
    children:
      - name: middle wall
        material: wall
        mesh: &sheet
          positions: [[-1, -1.3, 0], [1, -1.3, 0], [1, 1.1, 0], [0.8, 1.3, 0], [-0.8, 1.3, 0], [-1, 1.1, 0]]
          faces: [[0, 1, 2, 3, 4, 5]]
        transform: [{scale: 1.15}]
      - name: middle poster
        material: poster
        mesh: *sheet
        transform: [{scale: 0.85}, {translate: [0, 0, 0.12]}]
  - name: near
    transform: [{rotate: {axis: [0, 1, 0], degrees: 25}}, {translate: [-1.25, 0, -5]}]
    children:
      - name: near wall
        material: wall
        mesh: *sheet
        transform: [{scale: 0.575}]
      - name: near poster
        material: poster
        mesh: *sheet
        transform: [{scale: 0.425}, {translate: [0, 0, 0.12]}]
  - name: far
    transform: [{rotate: {axis: [0, 1, 0], degrees: 15}}, {translate: [5, 0, -20]}]
    children:
      - name: far wall
        material: wall
        mesh: *sheet
        transform: [{scale: 2.3}]
      - name: far poster
        material: poster
        mesh: *sheet
        transform: [{scale: 1.7}, {translate: [0, 0, 0.12]}]
pipeline:
  rasterization.depth_bits: 10
