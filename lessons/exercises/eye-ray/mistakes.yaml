version: 1
mistakes:
  - id: eye-ray-upside-down
    title: Eye rays upside down
    diagnosis: Points at the top of the image get rays that look down. The image's y runs downwards, and eye space's runs upwards.
    edits:
      - {replace: "1 - 2 * point.y / (float)image.height", with: "2 * point.y / (float)image.height - 1"}
  - id: eye-ray-degrees
    title: Degrees taken for radians in an eye ray
    diagnosis: Your view zooms or flips wildly as the field of view changes. That angle is in degrees, and C's trigonometry works in radians.
    edits:
      - {replace: "pw_radians(camera->fov_degrees)", with: "(double)camera->fov_degrees"}
  - id: eye-ray-whole-angle
    title: Twice the field of view
    diagnosis: You put the whole field of view between the middle of the image and its top. It should reach from the bottom to the top.
    edits:
      - {replace: "pw_radians(camera->fov_degrees) / 2", with: "pw_radians(camera->fov_degrees)"}
  - id: eye-ray-square-view
    title: Eye rays for a square image
    diagnosis: You see as much from side to side as from bottom to top, whatever the image's shape. Any image that is not square is stretched.
    edits:
      - {replace: "origin = {ndc.x * top * pw_aspect(image)", with: "origin = {ndc.x * top"}
      - {replace: "aim = {ndc.x * top * pw_aspect(image)", with: "aim = {ndc.x * top"}
  - id: eye-ray-round-planes
    title: Near and far measured along the ray
    diagnosis: Your rays point the right way, but all start and end at the same distances from the eye. Near and far are flat planes, so a slanting ray reaches them later.
    edits:
      - {replace: "pw_length(aim)", with: "1"}
  - id: eye-ray-extra-half
    title: Half a pixel added twice
    diagnosis: Your rays pass half a pixel to the right of the point and half a pixel below it. The point that you are given needs no moving.
    edits:
      - {replace: "2 * point.x", with: "2 * (point.x + 0.5F)"}
      - {replace: "2 * point.y", with: "2 * (point.y + 0.5F)"}
