// The manual against the program: its commands run, its links lead somewhere, and its examples
// open.
#include "base/folders.h"
#include "pipeline/options.h"
#include "support/check.h"
#include "support/program.h"

#include <cmark.h>
#include <glob.h>
#include <string.h>

// The files that the manual supposes its reader to have. Make is only asked if it knows the target.
static const char *const SETTING =
    "set -e; unset MAKEFLAGS; project=$PWD; PIXELWALK=$(realpath \"$PIXELWALK\"); mkdir -p "
    "\"$1/build\"; cd \"$1\"\n"
    "PATH=$project/tests/docs:$PATH; ln -sf \"$project/tests/docs/pixelwalk\" build/; ln -sfn "
    "\"$project/docs\" docs\n"
    "printf 'v 0 0 0\\nv 1 0 0\\nv 0 1 0\\nf 1 2 3\\n' | tee model.obj > your-model.obj\n"
    "echo 'exercises: [wrap]' > week3.yaml; mkdir -p submissions/a\n"
    "[ -e submissions/a/wrap.c ] || pixelwalk start wrap -o submissions/a/wrap.c 2>/dev/null\n"
    "make() { command make -qC \"$project\" MAKE=: \"$@\" >/dev/null || [ $? = 1 ]; }; sudo() { "
    "\"$@\"; }\n";

static const char *run_block(const char *page, const char *script) {
  char *whole = text_format("%s%s", SETTING, script);
  Outcome outcome = shell_run(whole, WORDS(scratch_path(path_name(page)).text));
  free(whole);
  if (outcome.status != 0)
    fail_msg("%s:\n%s%s", page, script, outcome.err);
  return outcome.out;
}

static int blocks_run;

static void check_block(const char *page, cmark_node *node) {
  const char *kind = cmark_node_get_fence_info(node);
  const char *text = cmark_node_get_literal(node);
  bool is_scene = strcmp(kind, "yaml") == 0 && strcmp(page, "docs/scenes.md") == 0;
  if (strcmp(kind, "sh") == 0) {
    run_block(page, text);
    blocks_run++;
  } else if (strcmp(kind, "console") == 0) {
    char *command = text_format("%.*s", (int)strcspn(text, "\n") - 2, text + 2);
    assert_contains(run_block(page, command), strchr(text, '\n') + 1);
    free(command);
  } else if (is_scene) {
    program_output(WORDS("render", scratch_write("scene.yaml", text).text, "-o",
                         scratch_path("scene.png").text));
  } else if (strcmp(kind, "markdown") == 0) {
    run_block(page, "");
    program_output(WORDS(
        "validate", scratch_write(pw_text("%s/my-lesson.md", path_name(page)).text, text).text));
  }
}

static bool has_heading(const char *path, const char *anchor) {
  const char *script =
      "sed -n 's/^##* //p' \"$1\" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\\n-' | grep -qFx -e \"$2\"";
  return shell_run(script, WORDS(path, anchor)).status == 0;
}

static void check_link(const char *page, const char *address) {
  PwText file = pw_text("%.*s", (int)strcspn(address, "#"), address);
  char *path = file.text[0] ? path_beside(page, file.text) : text_copy(page);
  const char *anchor = strchr(address, '#');
  if (!strstr(address, "://") && (!file_exists(path) || (anchor && !has_heading(path, anchor + 1))))
    fail_msg("%s links to %s", page, address);
  free(path);
}

static void check_page(const char *page) {
  Problem problem;
  char *text = file_read_text(page, &problem);
  assert_non_null(text);
  cmark_node *root = cmark_parse_document(text, strlen(text), CMARK_OPT_DEFAULT);
  cmark_iter *nodes = cmark_iter_new(root);
  for (cmark_event_type event; (event = cmark_iter_next(nodes)) != CMARK_EVENT_DONE;) {
    cmark_node *node = cmark_iter_get_node(nodes);
    if (cmark_node_get_type(node) == CMARK_NODE_CODE_BLOCK)
      check_block(page, node);
    else if (event == CMARK_EVENT_ENTER && cmark_node_get_url(node))
      check_link(page, cmark_node_get_url(node));
  }
  cmark_iter_free(nodes);
  cmark_node_free(root);
  free(text);
}

TEST(every_command_runs_and_every_link_leads_somewhere) {
  glob_t pages;
  assert_int_equal(glob("docs/*.md", 0, NULL, &pages), 0);
  check_page("README.md");
  for (size_t i = 0; i < pages.gl_pathc; i++)
    check_page(pages.gl_pathv[i]);
  globfree(&pages);
  assert_true(blocks_run >= 15);
}

TEST(every_option_and_value_is_listed) {
  Problem problem;
  char *text = file_read_text("docs/commands.md", &problem);
  assert_non_null(text);
  for (int i = 0; i < option_count(); i++) {
    const Option *option = option_at(i);
    const char *dot = strchr(option->key, '.');
    assert_contains(text, pw_text("%s`", dot ? dot : option->key).text);
    for (const char *const *value = option->choices; value && *value; value++)
      assert_contains(text, pw_text("`%s`", *value).text);
  }
  free(text);
}

TEST(the_algorithms_name_real_files_and_examples) {
  const char *script =
      "for file in $(grep -o '[a-z_0-9/]*\\.c`' docs/algorithms.md | tr -d '`'); do [ -n \"$(find "
      "stages -path \"*/$file\")\" ] || echo $file; done\n"
      "for name in $(awk -F'|' 'NF == 7 { print $5 }' docs/algorithms.md | grep -o '`[^`]*`' | tr "
      "-d '`'); do [ -e lessons/examples/$name.yaml ] || echo $name; done";
  assert_string_equal(shell_run(script, WORDS("")).out, "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_command_runs_and_every_link_leads_somewhere),
      cmocka_unit_test(every_option_and_value_is_listed),
      cmocka_unit_test(the_algorithms_name_real_files_and_examples),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
