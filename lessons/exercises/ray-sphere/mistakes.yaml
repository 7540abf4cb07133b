version: 1
mistakes:
  - id: sphere-far-root
    title: The far side of the sphere
    diagnosis: You give the place where the ray leaves the sphere, even when the place where it enters is in range.
    edits:
      - {replace: "t_in >= ray->t_min ? t_in : t_out", with: "t_out"}
  - id: sphere-near-root-only
    title: No hit from inside a sphere
    diagnosis: You try only the nearer of the two crossings. When that one is before the ray's start, the other may still count.
    edits:
      - {replace: "t_in >= ray->t_min ? t_in : t_out", with: "t_in"}
  - id: sphere-behind-ray
    title: Hits behind the ray's start
    diagnosis: You treat the ray as a whole line, so a crossing that is out of its range counts as a hit.
    edits:
      - {replace: "t_in >= ray->t_min ? t_in : t_out", with: "t_in"}
      - {replace: "crosses && *t >= ray->t_min && *t <= ray->t_max", with: "crosses"}
