# Fifteen posts, each 0.6 of a pixel wide, and 1.2 pixels from one to the next.
version: 1
image: {width: 18, height: 12, background: [0.01, 0.02, 0.06]}
camera: {eye: [9, 6, 10], target: [9, 6, 0], projection: orthographic, height: 12, near: 5, far: 15}
ambient: 1
lights: []
objects:
  - name: post
    material: &paint {diffuse: [1, 0.9, 0.7]}
    mesh: &post {positions: [[0, 2, 0], [0.6, 2, 0], [0.6, 10, 0], [0, 10, 0]], faces: [[0, 1, 2, 3]]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [1.2, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [2.4, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [3.6, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [4.8, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [6.0, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [7.2, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [8.4, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [9.6, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [10.8, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [12.0, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [13.2, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [14.4, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [15.6, 0, 0]}]}
  - {name: post, material: *paint, mesh: *post, transform: [{translate: [16.8, 0, 0]}]}
