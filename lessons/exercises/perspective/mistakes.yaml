version: 1
mistakes:
  - id: perspective-degrees-as-radians
    title: A field of view taken for radians
    diagnosis: Your x and y scales jump about, and even change sign, as the field of view changes. The angle comes in degrees, and C's tangent expects radians.
    edits:
      - {replace: "pw_radians(fov_degrees)", with: "(double)fov_degrees"}
  - id: perspective-whole-angle
    title: Twice the field of view
    diagnosis: Your scales are those for twice the angle. The field of view runs from the bottom of the picture to the top, not from its centre.
    edits:
      - {replace: "pw_radians(fov_degrees) / 2", with: "pw_radians(fov_degrees)"}
  - id: perspective-w-is-plus-z
    title: A w of the wrong sign
    diagnosis: Your w is z, which is negative for everything ahead of the eye. Dividing by it would turn the picture upside down, and clipping throws it all away first. Some books give near and far as negative numbers, but here they are positive.
    edits:
      - {replace: "{0, 0, -1, 0}", with: "{0, 0, 1, 0}"}
  - id: perspective-fixed-aspect
    title: Always 16 by 9
    diagnosis: Your x scale suits a picture of 16 by 9, whatever aspect is given. A picture of any other shape comes out stretched.
    edits:
      - {replace: "float right = top * aspect;", with: "float right = top * 16 / 9; (void)aspect;"}
  - id: perspective-aspect-inverted
    title: The aspect upside down
    diagnosis: Your x scale grows as the picture gets wider. A wider picture shows more from side to side, so the scale should shrink.
    edits:
      - {replace: "top * aspect", with: "top / aspect"}
