# The six built-in shapes. The cone is a child of the cylinder, so it goes wherever that goes.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [2, 5, 9], target: [0, 0.7, 0], fov: 36, near: 5, far: 16}
ambient: [0.15, 0.15, 0.15]
lights:
  - {type: point, position: [-3, 6, 5]}
materials:
  clay: {diffuse: [0.75, 0.3, 0.1], specular: [0.3, 0.3, 0.3], shininess: 24}
  sky: {diffuse: [0.1, 0.35, 0.8], specular: [0.6, 0.6, 0.6], shininess: 60}
  squares: {texture: checker}
  painted: {texture: ../../assets/textures/porcelain.png}
objects:
  - name: floor
    shape: plane
    transform:
      - scale: [4, 1, 3]
  - shape: cube
    material: painted
    transform:
      - scale: [0.8, 0.8, 0.8]
      - rotate: {axis: [0, 1, 0], degrees: 35}
      - translate: [-2.3, 0.8, -0.6]
  - name: egg
    shape: sphere
    material: squares
    transform:
      - scale: [0.7, 1.1, 0.7]
      - translate: [2.4, 1.1, 0]
  - shape: torus
    material: sky
    transform:
      - translate: [0.1, 0.3, 1.7]
  - name: tower
    shape: cylinder
    material: clay
    transform:
      - scale: [0.7, 0.7, 0.7]
      - translate: [0, 0.7, -1.2]
    children:
      - name: roof
        shape: cone
        material: sky
        transform:
          - scale: [1.3, 1, 1.3]
          - translate: [0, 2, 0]
