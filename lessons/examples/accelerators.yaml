# Step a ray through the cells, then change the accelerator and compare the test counts.
version: 1
image: {width: 160, height: 120, background: [0.03, 0.045, 0.08]}
camera: {eye: [0, 1.6, 7], target: [0, 1.6, 0], fov: 40, near: 2, far: 16}
ambient: 0.22
lights:
  - {type: point, position: [-4, 7, 6]}
materials:
  red: {diffuse: [0.8, 0.15, 0.1], specular: 0.5, shininess: 60}
  gold: {diffuse: [0.9, 0.6, 0.1], specular: 0.5, shininess: 60}
  blue: {diffuse: [0.12, 0.35, 0.85], specular: 0.5, shininess: 60}
  green: {diffuse: [0.15, 0.6, 0.3], specular: 0.5, shininess: 60}
objects:
  - name: floor
    shape: plane
    material: {diffuse: 0.55}
    transform: [{scale: [4, 1, 4]}, {translate: [0, 0, -1]}]
  - name: sail
    mesh: {positions: [[-3.2, 0, 1.5], [1.2, 0, -4.6], [-0.6, 3.6, -3.4]], faces: [[0, 1, 2]]}
    material: {diffuse: [0.85, 0.82, 0.7]}
  - name: vase
    revolve: {profile: [[0.45, 0], [0.9, 0.6], [0.85, 1.2], [0.3, 1.8], [0.5, 2.3]]}
    segments: 12
    material: red
    transform: [{translate: [2.6, 0, -2.5]}]
  - name: ball before the sail
    shape: sphere
    segments: 12
    material: blue
    transform: [{scale: 0.45}, {translate: [-0.3, 1.3, -1.4]}]
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [0.9, 0.25, 1.2]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.4, 0.25, 1.2]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.9, 0.25, 1.2]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.15, 0.25, 0.77]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.65, 0.25, 0.77]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.4, 0.25, 0.34]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.15, 0.66, 1.06]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.65, 0.66, 1.06]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.4, 0.66, 0.63]}]}
  - {shape: sphere, segments: 12, material: gold, transform: [{scale: 0.25}, {translate: [1.4, 1.07, 0.91]}]}
  - {shape: sphere, segments: 12, material: green, transform: [{scale: 0.3}, {translate: [-1, 0.3, 1.3]}]}
  - {shape: sphere, segments: 12, material: green, transform: [{scale: 0.35}, {translate: [-3, 2.8, -2]}]}
  - {shape: sphere, segments: 12, material: blue, transform: [{scale: 0.3}, {translate: [1.6, 3.1, -0.5]}]}
pipeline:
  renderer: raytrace
  raytracing.accelerator: grid
