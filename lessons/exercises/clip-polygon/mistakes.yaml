version: 1
mistakes:
  - id: clip-polygon-dropped
    title: Polygons dropped, not cut
    diagnosis: You return nothing as soon as one corner is outside, so whole polygons vanish at the plane. The part that is inside should stay.
    edits:
      - {replace: "if (d_to >= 0)", with: "if (d_to < 0) return 0; else"}
  - id: clip-polygon-stale-attributes
    title: New corners with old attributes
    diagnosis: Your new corners are in the right places, but they copy their attributes from the corner that was cut off. A texture is squeezed wherever it is clipped.
    edits:
      - {replace: "return crossing;", with: "PwVertex copy = *outside; copy.position_clip = *p; return copy;"}
  - id: clip-polygon-inside-attributes
    title: New corners with their neighbour's attributes
    diagnosis: Your new corners are in the right places, but they copy their attributes from the edge's inside end. A texture is smeared wherever it is clipped.
    edits:
      - {replace: "return crossing;", with: "PwVertex copy = *inside; copy.position_clip = *p; return copy;"}
  - id: clip-polygon-left-open
    title: The closing edge is missed
    diagnosis: You never follow the edge from the last corner back to the first, so what that edge should add is missing.
    edits:
      - {replace: "edge < count", with: "edge + 1 < count"}
  - id: clip-polygon-no-near-plane
    title: Nothing is cut at the near plane
    diagnosis: You keep every corner when the plane is the near one. A corner behind the eye then reaches the divide, which throws it to the opposite side of the picture.
    edits:
      - {replace: "return w + position_clip.z;", with: "return 1;"}
