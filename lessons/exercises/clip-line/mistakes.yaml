version: 1
mistakes:
  - id: clip-line-one-cut
    title: Only one cut
    diagnosis: You stop after the first cut. The other end may be outside too, and an end that has been moved onto one plane may still be outside another.
    edits:
      - {replace: "*outside = crossing;", with: "*outside = crossing; return true;"}
  - id: clip-line-both-ends-out
    title: Lines dropped when both ends are outside
    diagnosis: You drop every line whose ends are both outside. Unless they are outside the same plane, the part between them may still cross the view.
    edits:
      - {replace: "both_outside != 0", with: "both_outside != 0 || (start_code != 0 && end_code != 0)"}
  - id: clip-line-stale-attributes
    title: A cut end keeps its old attributes
    diagnosis: Your ends move to the right places, but keep the colour and other attributes that they had before. The whole range of colour is squeezed into what is left.
    edits:
      - {replace: "*outside = crossing;", with: "outside->position_clip = crossing.position_clip;"}
  - id: clip-line-no-depth-planes
    title: Lines not cut at near and far
    diagnosis: You clip to the four sides only, as in two dimensions. Parts that are too near or too far are left in.
    edits:
      - {replace: "code |= p.z < -p.w ? 1U << PW_PLANE_NEAR : 0;", with: ""}
      - {replace: "code |= p.z > p.w ? 1U << PW_PLANE_FAR : 0;", with: ""}
