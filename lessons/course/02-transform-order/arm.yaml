# An arm of two bones, each 2 long, and two fingers. Every part is placed in its parent's space.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [1, 1.9, 6], target: [1, 1.9, 0], fov: 48, near: 4, far: 8}
ambient: 1
lights: []
objects:
  - name: upper arm
    material: {diffuse: [0.95, 0.4, 0.08]}
    mesh: &bone
      positions: [[2, 0, 0], [1.9, 0.13, 0], [0.4, 0.3, 0], [0.1, 0.2, 0], [0, 0, 0],
                  [0.1, -0.2, 0], [0.4, -0.3, 0], [1.2, -0.21, 0], [1.9, -0.13, 0]]
      faces: [[0, 1, 2, 3, 4, 5, 6, 7, 8]]
    transform:
      - rotate: {axis: [0, 0, 1], degrees: 30}
    children:
      - name: forearm
        material: {diffuse: [0.1, 0.4, 0.9]}
        mesh: *bone
        transform:
          - rotate: {axis: [0, 0, 1], degrees: 60}
          - translate: [2, 0, 0]
        children:
          - name: finger
            material: {diffuse: [0.2, 0.7, 0.25]}
            mesh: *bone
            transform:
              - scale: 0.5
              - rotate: {axis: [0, 0, 1], degrees: 35}
              - translate: [2, 0, 0]
          - name: thumb
            material: {diffuse: [0.9, 0.75, 0.1]}
            mesh: *bone
            transform:
              - scale: 0.4
              - rotate: {axis: [0, 0, 1], degrees: -45}
              - translate: [2, 0, 0]
