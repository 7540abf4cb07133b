# Noise, turbulence, wood and marble fill space, so their patterns run on round the corners with no seam.
version: 1
image: {width: 240, height: 220, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 20], target: [0, 0, 0], fov: 19, near: 15, far: 25}
ambient: 0.25
objects:
  - name: noise
    shape: cube
    material: {texture: noise}
    transform:
      - &turn {rotate: {axis: [0, 1, 0], degrees: -30}}
      - &tip {rotate: {axis: [1, 0, 0], degrees: 28}}
      - translate: [-1.7, 1.6, 0]
  - name: turbulence
    shape: cube
    material: {texture: {turbulence: {scale: 1.6, colors: [[0, 0.01, 0.15], [0.8, 0.85, 0.9]]}}}
    transform: [*turn, *tip, {translate: [1.7, 1.6, 0]}]
  - name: wood
    shape: cube
    material: {texture: {wood: {scale: 4}}}
    transform: [*turn, *tip, {translate: [-1.7, -1.6, 0]}]
  - name: marble
    shape: cube
    material: {texture: marble, specular: 0.3}
    transform: [*turn, *tip, {translate: [1.7, -1.6, 0]}]
