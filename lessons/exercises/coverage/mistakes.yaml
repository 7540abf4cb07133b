version: 1
mistakes:
  - id: coverage-every-edge
    title: No fill rule
    diagnosis: You cover every centre that is exactly on an edge. Two triangles that share the edge then both draw it, which shows as a line across a translucent quad.
    edits:
      - {replace: "value == 0 && top_or_left", with: "value == 0 && (top_or_left || true)"}
  - id: coverage-no-edge
    title: Gaps along shared edges
    diagnosis: You cover no centre that is exactly on an edge. Neither of two neighbouring triangles draws it, so the background shows between them.
    edits:
      - {replace: "value == 0 && top_or_left", with: "value == 0 && top_or_left && false"}
  - id: coverage-bottom-left
    title: The fill rule upside down
    diagnosis: You cover centres on a level bottom edge and leave those on a top edge. On the screen y runs down.
    edits:
      - {replace: "edge.b > 0", with: "edge.b < 0"}
  - id: coverage-pixel-corner
    title: Samples at the corners of pixels
    diagnosis: Your triangle is half a pixel too far down and to the right. You test each pixel's top left corner instead of its centre.
    edits:
      - {replace: "corners[i].x - 0.5F, corners[i].y - 0.5F", with: "corners[i].x, corners[i].y"}
      - {replace: "x * PW_SUBPIXELS + PW_SUBPIXELS / 2", with: "x * PW_SUBPIXELS"}
      - {replace: "y * PW_SUBPIXELS + PW_SUBPIXELS / 2", with: "y * PW_SUBPIXELS"}
  - id: coverage-anticlockwise-only
    title: Only anticlockwise triangles
    diagnosis: You draw nothing when the corners run clockwise on the screen. The inside is then on the other side of each edge.
    edits:
      - {replace: "area < 0 ? -1 : 1", with: "1"}
  - id: coverage-clockwise-only
    title: Only clockwise triangles
    diagnosis: You draw nothing when the corners run anticlockwise on the screen. The inside is then on the other side of each edge.
    edits:
      - {replace: "area < 0 ? -1 : 1", with: "-1"}
  - id: coverage-weights-rotated
    title: Weights given to the wrong corners
    diagnosis: Your pixels are right and so are the three weights, but each has gone to the next corner. A corner's weight comes from the edge opposite it.
    edits:
      - {replace: "in_pixels(e_bc, e_ca, e_ab)", with: "in_pixels(e_ab, e_bc, e_ca)"}
  - id: coverage-box-short
    title: The last row and column are missed
    diagnosis: You lose pixels at the far right and the bottom of the triangle, which leaves gaps between neighbours. Your box stops short of the pixels that hold those corners.
    edits:
      - {replace: "floorf(box.high.x) + 1", with: "floorf(box.high.x + 0.5F)"}
      - {replace: "floorf(box.high.y) + 1", with: "floorf(box.high.y + 0.5F)"}
