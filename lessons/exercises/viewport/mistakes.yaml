version: 1
mistakes:
  - id: viewport-y-up
    title: Rows counted from the bottom
    diagnosis: Your picture is upside down. y runs up in clip space, but rows are counted down from the top.
    edits:
      - {replace: "(1 - ndc.y)", with: "(1 + ndc.y)"}
  - id: viewport-no-divide
    title: No divide by w
    diagnosis: Your position and depth are right only when w is 1. In clip space the view reaches from -w to w, so it grows with distance.
    edits:
      - {replace: "pw_divide_by_w(position_clip)", with: "pw_xyz(position_clip)"}
  - id: viewport-signed-depth
    title: Depth from -1 to 1
    diagnosis: Your depth is -1 at the near plane. The depth buffer expects 0 there, and 1 at the far plane.
    edits:
      - {replace: "(1 + ndc.z) / 2", with: "ndc.z"}
  - id: viewport-last-pixel
    title: A viewport one pixel too small
    diagnosis: Your view ends one pixel short on the right and at the bottom. It should reach the far side of the last pixel.
    edits:
      - {replace: "(float)image.width", with: "(float)(image.width - 1)"}
      - {replace: "(float)image.height", with: "(float)(image.height - 1)"}
  - id: viewport-whole-pixels
    title: Vertices snapped to whole pixels
    diagnosis: Your positions all fall on the corners of pixels. You round before changing to subpixels, which loses the fraction.
    edits:
      - {replace: "pixels * PW_SUBPIXELS", with: "roundf(pixels) * PW_SUBPIXELS"}
  - id: viewport-truncated
    title: Subpixels cut short
    diagnosis: About half of your positions are one subpixel out. You drop the fraction instead of going to the nearest subpixel.
    edits:
      - {replace: "lrintf", with: "truncf"}
