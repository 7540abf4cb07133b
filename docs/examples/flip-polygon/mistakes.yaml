version: 1
mistakes:
  - id: flip-only-copies
    title: The order is unchanged
    diagnosis: Your corners go round the same way as those that you were given.
    edits:
      - {replace: "count - 1 - i", with: "i"}
