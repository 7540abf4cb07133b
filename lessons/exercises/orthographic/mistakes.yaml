version: 1
mistakes:
  - id: orthographic-looks-backwards
    title: The box behind the eye
    diagnosis: Your z scale has the wrong sign, as if near and far were z coordinates. They are distances ahead of an eye that looks down -z.
    edits:
      - {replace: "-2 / depth", with: "2 / depth"}
  - id: orthographic-shift-unscaled
    title: A shift that is not scaled
    diagnosis: Your scales are right, but the last column moves by the box's centre in eye-space units. That is what comes of scaling first and centring afterwards.
    edits:
      - {replace: "volume.left) / width", with: "volume.left) / 2"}
      - {replace: "volume.bottom) / height", with: "volume.bottom) / 2"}
      - {replace: "-(volume.far + volume.near) / depth", with: "(volume.far + volume.near) / 2"}
  - id: orthographic-depth-from-zero
    title: Orthographic depth from 0 to 1
    diagnosis: Your near plane goes to z = 0, as in Direct3D and Vulkan. Here it goes to -1, so things nearer than the near plane escape clipping.
    edits:
      - {replace: "-2 / depth, -(volume.far + volume.near) / depth", with: "-1 / depth, -volume.near / depth"}
  - id: orthographic-always-centred
    title: A box assumed to be centred
    diagnosis: Your matrix never shifts x or y, so it is right only for a box that is centred on the line of sight.
    edits:
      - {replace: "-(volume.right + volume.left) / width", with: "0"}
      - {replace: "-(volume.top + volume.bottom) / height", with: "0"}
