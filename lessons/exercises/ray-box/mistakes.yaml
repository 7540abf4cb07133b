version: 1
mistakes:
  - id: box-always-enters-low
    title: Rays that run backwards miss the box
    diagnosis: You miss whenever a component of the direction is negative. Such a ray reaches the box's high side before its low side.
    edits:
      - {replace: "(speed > 0 ? low : high)", with: "low"}
      - {replace: "(speed > 0 ? high : low)", with: "high"}
  - id: box-whole-line
    title: Boxes out of the ray's range
    diagnosis: You treat the ray as a whole line, so a box behind its start or beyond its end counts as a hit. The picture is right, but slower to make.
    edits:
      - {replace: "ray->t_min", with: "-1e30F"}
      - {replace: "ray->t_max", with: "1e30F"}
  - id: box-flat-missed
    title: Flat boxes are never hit
    diagnosis: You miss a box that has no thickness, so floors and walls can vanish. A ray enters such a box and leaves it at the same t.
    edits:
      - {replace: "1e-6F *", with: "0 *"}
      - {replace: "t_enter <= t_leave", with: "t_enter < t_leave"}
  - id: box-parallel-ignored
    title: A ray alongside the box hits it
    diagnosis: When the ray does not move along an axis, you ignore that axis. The ray may be outside the box on it all the time.
    edits:
      - {replace: "low > 0 || high < 0", with: "false"}
  - id: box-missed-from-inside
    title: No hit from inside a box
    diagnosis: You miss when the ray starts inside the box. It need not cross a side to count, and every shadow ray starts inside some box.
    edits:
      - {replace: "t_enter <= t_leave", with: "t_enter <= t_leave && t_enter > ray->t_min"}
