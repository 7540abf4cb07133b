# A mirror ball with nothing round it but an environment map.
version: 1
image: {width: 101, height: 75, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], projection: orthographic, height: 2.2, near: 4, far: 8}
objects:
  - name: ball
    shape: sphere
    segments: 32
    material: {environment: {sphere: sky}}
