version: 1
mistakes:
  - id: hierarchy-parent-first
    title: The parent's matrix acts first
    diagnosis: The object's own transforms are in order, but your product applies the parent's matrix before them. It looks right only while one of the two is the identity, or they happen to commute.
    edits:
      - {replace: "pw_multiply(parent, local)", with: "pw_multiply(local, parent)"}
  - id: hierarchy-list-reversed
    title: Transforms done last to first
    diagnosis: The parent is in the right place, but your product does the object's last transform first. An object that should spin and then move swings round the origin instead.
    edits:
      - {replace: "pw_multiply(transforms[i], local)", with: "pw_multiply(local, transforms[i])"}
  - id: hierarchy-row-vectors
    title: The whole product backwards
    diagnosis: Your product reads from left to right in the order that things happen. That suits points written as rows, but here they are columns.
    edits:
      - {replace: "pw_multiply(transforms[i], local)", with: "pw_multiply(local, transforms[i])"}
      - {replace: "pw_multiply(parent, local)", with: "pw_multiply(local, parent)"}
  - id: hierarchy-no-parent
    title: Children that do not follow their parent
    diagnosis: Your matrix holds the object's own transforms alone, so the object stays behind when its parent moves.
    edits:
      - {replace: "return pw_multiply(parent, local);", with: "(void)parent; return local;"}
