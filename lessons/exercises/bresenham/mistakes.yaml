version: 1
mistakes:
  - id: line-never-steep
    title: Steep lines drawn as diagonals
    diagnosis: Your gentle lines are right, but a steep one comes out as a short diagonal. A line that is taller than it is wide needs a pixel in every row.
    edits:
      - {replace: "abs(b.y - a.y) > abs(b.x - a.x)", with: "false"}
  - id: line-one-way-sideways
    title: Lines that lean only one way
    diagnosis: Your sideways step is always down or to the right, so a line that climbs to the right comes out mirrored.
    edits:
      - {replace: "rise > 0 ? 1 : -1", with: "1"}
  - id: line-last-pixel-missing
    title: A line one pixel short
    diagnosis: You stop one pixel before the right or bottom end. The pixels of both ends belong to the line.
    edits:
      - {replace: "i <= run", with: "i < run"}
  - id: line-steps-late
    title: Sideways steps that come late
    diagnosis: You step sideways only when the true line is a whole pixel away. The next pixel is the nearer one as soon as the line is past halfway.
    edits:
      - {replace: "int decision = 2 * abs(rise) - run", with: "int decision = 2 * abs(rise) - 2 * run + 1"}
  - id: line-tie-steps-early
    title: The other pixel at a tie
    diagnosis: Your line is right except where it passes exactly between two pixels. There you take the one on the side of the right or bottom end.
    edits:
      - {replace: "decision > 0", with: "decision >= 0"}
  - id: line-weights-swapped
    title: Weights not swapped back
    diagnosis: Your pixels are right, but the weights run backwards on a line that is given from right to left or from bottom to top. They must follow the ends in the order given.
    edits:
      - {replace: "reversed ? run - i : i", with: "i"}
