version: 1
mistakes:
  - id: depth-tie-replaces
    title: The later fragment wins a tie
    diagnosis: You let a fragment through when it is exactly as deep as the stored one. Where two faces coincide, the second then paints over the first.
    edits:
      - {replace: "depth < stored", with: "depth <= stored"}
  - id: depth-reversed
    title: The further fragment wins
    diagnosis: You keep the further fragment. Depth is 0 at the near plane and an empty pixel holds 1, so nothing is ever drawn.
    edits:
      - {replace: "depth < stored", with: "depth > stored"}
  - id: depth-far-plane-only
    title: The stored depth is ignored
    diagnosis: You let through every fragment that is before the far plane. Each pixel then shows the face that was drawn last, however far away it is.
    edits:
      - {replace: "depth < stored", with: "((void)stored, depth < 1)"}
