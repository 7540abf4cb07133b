version: 1
mistakes:
  - id: triangle-front-only
    title: Rays pass through the backs of triangles
    diagnosis: You hit a triangle only from the side where its corners run counter-clockwise. Rays must hit both sides.
    edits:
      - {replace: "bool hit = inside &&", with: "bool hit = inside && sum * pw_component(ray->direction, axis) < 0 &&"}
  - id: triangle-weights-rotated
    title: A hit's weights belong to the wrong corners
    diagnosis: Your hits and distances are right, and so are the three weights, but in the wrong order. You give the second corner's first, and the first corner's last.
    edits:
      - {replace: "(float)(bc * share), (float)(ca * share), (float)(ab * share)", with: "(float)(ca * share), (float)(ab * share), (float)(bc * share)"}
  - id: triangle-weights-by-edge
    title: A hit's weights belong to the edges
    diagnosis: Your hits and distances are right, but you give the third corner's weight first. A corner's weight comes from the edge opposite it, not from the edge that starts at it.
    edits:
      - {replace: "(float)(bc * share), (float)(ca * share), (float)(ab * share)", with: "(float)(ab * share), (float)(bc * share), (float)(ca * share)"}
  - id: triangle-parallelogram
    title: A parallelogram for a triangle
    diagnosis: You also hit points beyond the edge from the second corner to the third, where the first corner's weight is negative.
    edits:
      - {replace: "bc >= 0 && ca >= 0 && ab >= 0", with: "ca >= 0 && ab >= 0 && ca <= sum && ab <= sum"}
      - {replace: "bc <= 0 && ca <= 0 && ab <= 0", with: "ca <= 0 && ab <= 0 && ca >= sum && ab >= sum"}
  - id: triangle-whole-line
    title: Triangles out of the ray's range
    diagnosis: You treat the ray as a whole line, so a triangle behind its start or beyond its end counts as a hit.
    edits:
      - {replace: "inside && *t >= ray->t_min && *t <= ray->t_max", with: "inside"}
  - id: triangle-no-far-limit
    title: Triangles beyond the ray's end
    diagnosis: You accept a hit beyond t_max. That is how the ray tracer says that it has found something nearer, so far things are drawn over near ones.
    edits:
      - {replace: "&& *t <= ray->t_max", with: ""}
