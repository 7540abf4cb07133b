version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [1, 1.5, 9], target: [0, 0, 0], fov: 32, near: 1, far: 20}
ambient: 0.2
objects:
  - name: shoulder
    transform: [{rotate: {axis: [0, 0, 1], degrees: 45}}, {translate: [-2.5, -1.5, 0]}]
    children:
      - name: upper arm
        shape: cube
        material: {diffuse: [0.9, 0.4, 0.1]}
        transform: [{scale: [1.5, 0.35, 0.35]}, {translate: [1.5, 0, 0]}]
      - name: elbow
        transform: [{rotate: {axis: [0, 0, 1], degrees: -65}}, {translate: [3, 0, 0]}]
        children:
          - name: forearm
            shape: cube
            material: {diffuse: [0.15, 0.4, 0.9]}
            transform: [{scale: [1.2, 0.25, 0.25]}, {translate: [1.2, 0, 0]}]
          - name: hand
            shape: cube
            material: {diffuse: [0.2, 0.7, 0.3]}
            transform: [{scale: 0.45}, {translate: [2.7, 0, 0]}]
