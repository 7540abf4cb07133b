version: 1
mistakes:
  - id: mip-shorter-side
    title: The level of the shorter side
    diagnosis: You fit the level to the shorter side of the footprint. A surface seen at a slant then skips texels along the longer side, and shimmers.
    edits:
      - {replace: "fmaxf(across, down)", with: "fminf(across, down)"}
  - id: mip-natural-logarithm
    title: A logarithm to the wrong base
    diagnosis: Your level is always 0.693 of the right one. It should go up by exactly 1 each time the footprint doubles.
    edits:
      - {replace: "log2f(", with: "logf("}
  - id: mip-squared-length
    title: Twice the right level
    diagnosis: Your level is always twice the right one, as it would be for the square of the side's length.
    edits:
      - {replace: "fmaxf(across, down)", with: "fmaxf(across * across, down * down)"}
  - id: mip-in-uv
    title: The footprint is not measured in texels
    diagnosis: Your level is the same whatever the texture's size. The footprint comes in units of the whole texture, not in texels.
    edits:
      - {replace: "(float)size.width", with: "((void)size, 1.0F)"}
      - {replace: "(float)size.height", with: "1"}
  - id: mip-clamped
    title: No level below zero
    diagnosis: You give 0 when a pixel is smaller than a texel. The level should be negative then; the filter does its own clamping.
    edits:
      - {replace: "return level;", with: "return fmaxf(level, 0);"}
