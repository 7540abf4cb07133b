# A sphere map (left) and a cube map (right). Neither ball shows the other, and only the cube's world stays put when the camera moves.
version: 1
image: {width: 240, height: 140, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 8], target: [0, 0, 0], fov: 20, near: 5, far: 12}
objects:
  - name: sphere-mapped
    shape: sphere
    segments: 28
    material: {environment: {sphere: sky}}
    transform:
      - translate: [-1.15, 0, 0]
  - name: cube-mapped
    shape: sphere
    segments: 28
    material: {environment: {cube: sky}}
    transform:
      - translate: [1.15, 0, 0]
