// Lessons for the tests of export.
#ifndef TESTS_APP_EXPORT_LESSONS_H
#define TESTS_APP_EXPORT_LESSONS_H

// With this camera a unit is a pixel. The hypotenuse is y = 0.75 (8 - x), so the centres of the
// bottom row, at y = 0.5, are inside up to x = 6.5: the last is pixel (6, 5).
#define FLAT_SCENE                                                                                 \
  "image: {width: 8, height: 6}\n"                                                                 \
  "camera: {eye: [4, 3, 3], target: [4, 3, 0], fov: 90, near: 1, far: 9}\n"                        \
  "objects:\n"                                                                                     \
  "  - name: \"</p><script>alert(1)</script>\"\n"                                                  \
  "    mesh: {positions: [[0, 0, 0], [8, 0, 0], [0, 6, 0]], faces: [[0, 1, 2]]}\n"

// Its answers are (4, -3, -3), the second choice, and (6, 5).
#define HOSTILE_LESSON                                                                             \
  "---\nversion: 1\ntitle: \"</title><script>alert(2)</script>\"\n"                                \
  "summary: \"<img src=x onerror=alert(3)> %s %n\"\nscene: flat.yaml\nstage: modelview\n---\n"     \
  "# One \"><svg onload=alert(4)>\n"                                                               \
  "```view\nstep: {kind: vertex}\n```\n"                                                           \
  "Corner A is at {{position_eye}}. &lt;b&gt; <iframe src=x></iframe> `</code><!--`\n\n"           \
  "<script>alert(5)</script>\n\n"                                                                  \
  "[bad](javascript:alert(6)) [worse](data:text/html,x) [near](other.html) ![picture](x.png)\n"    \
  "[good](<https://example.org/?a=1&b=\"onclick=alert(7)>) [write](mailto:a@example.org)\n"        \
  "Averylongword_____________________________________________________________________end\n"        \
  "```notes\nOnly for the instructor.\n```\n"                                                      \
  "# Two\n```view\nstep: {kind: vertex}\n```\n"                                                    \
  "```question\nask: Where is B?\nstep: {kind: vertex, nth: 2}\nanswer: position_eye\n"            \
  "because: The camera was taken away.\n```\n"                                                     \
  "# Three\n```view\nstep: {kind: vertex, count: 2, every: 2}\n```\nNow at {{position_world}}.\n"  \
  "```question\nask: And B?\nstep: {kind: vertex, nth: 2}\nanswer: position_eye.x\nchoices:\n"     \
  "  \"</button><b id=x>low\": below 0\n  \"high' onfocus='alert(8)\": above 0\n```\n"             \
  "# Four\n```view\nstage: rasterization\nstep: {kind: coverage, pixel: [0, 5]}\n```\n"            \
  "```question\nask: Which is the last inside?\nanswer: pixel\n"                                   \
  "step: {kind: coverage, where: {pixel.y: 5, inside: yes}, nth: last}\n```\n"

#endif
