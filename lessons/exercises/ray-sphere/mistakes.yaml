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
  - id: sphere-from-zero
    title: The ray starts at zero, not at t_min
    diagnosis: You accept any crossing ahead of the origin, even one before t_min. A ray uses t_min to skip the surface that it leaves, or whatever is nearer than the near plane.
    edits:
      - {replace: "t_in >= ray->t_min", with: "t_in >= 0"}
      - {replace: "*t >= ray->t_min", with: "*t >= 0"}
  - id: sphere-no-far-limit
    title: Spheres beyond the ray's end
    diagnosis: You accept a hit beyond t_max. That is how the ray tracer says that it has found something nearer, so far things are drawn over near ones.
    edits:
      - {replace: "&& *t <= ray->t_max", with: ""}
  - id: sphere-unit-direction
    title: The direction is taken to have unit length
    diagnosis: You are right only when the direction has unit length. Its length belongs in the equation too, and it is not 1 for a sphere that has been scaled.
    edits:
      - {replace: "pw_length(ray->direction)", with: "1"}
      - {replace: "pw_normalize(ray->direction)", with: "ray->direction"}
      - {replace: "pw_length(pw_along(from_centre, ray->direction, t_closest))", with: "pw_length(from_centre); radius = hypotf(radius, t_closest)"}
  - id: sphere-distance-for-t
    title: A distance in place of t
    diagnosis: You find the right point, but give its distance from the origin. That equals t only when the direction has unit length.
    edits:
      - {replace: "pw_length(ray->direction)", with: "1"}
      - {replace: "pw_along(from_centre, ray->direction,", with: "pw_along(from_centre, pw_normalize(ray->direction),"}
