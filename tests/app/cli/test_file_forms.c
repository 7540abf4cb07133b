// Every format gives the same result however its text was saved, and in any locale.
#include "app/load/fixtures.h"
#include "support/check.h"
#include "support/program.h"

#include <iconv.h>
#include <locale.h>
#include <string.h>

typedef struct {
  const char *name, *encoding, *mark, *line_end;
  bool unended; // its last line
} Form;

static const Form PLAIN = {"plain", "UTF-8", "", "\n", false};
static const Form forms[] = {
    {"a byte-order mark and no final newline", "UTF-8", "\uFEFF", "\n", true},
    {"UTF-16LE and CRLF", "UTF-16LE", "\uFEFF", "\r\n", false},
    {"UTF-16BE without a mark", "UTF-16BE", "", "\n", false},
    {"Windows-1252 and CRLF", "WINDOWS-1252", "", "\r\n", true},
    {"trailing blanks", "UTF-8", "", "\t  \n", false},
};

typedef struct {
  const char *name, *text;
} SampleFile;

typedef struct {
  SampleFile files[2];
  const char *command; // run in their folder
  const char *shows[2];
} Sample;

#define PIXEL(file) "explain " file " --size 5x5 --pixel 2,2"
#define CORNERS(file) "dump " file " --stage modelview"
#define ROWS "-1.5 -1 0\n1.5 -1 0\n0 2.25 0\n"
#define TRIANGLE                                                                                   \
  "{\"positions\": [[-1.5, -1, 0], [1.5, -1, 0], [0, 2.25, 0]], \"faces\": [[0, 1, 2]]}"

static const Sample samples[] = {
    {{{"a.yaml",
       "# Café\n\nambient: 0.375\nobjects:\n  -\n    name: café\n\n    mesh: " TRIANGLE "\n"}},
     PIXEL("a.yaml"),
     {"café", "(-1.5, -1, 0)"}},
    {{{"a.json",
       "{\n\t\"ambient\": 0.375,\n\t\"objects\": [{\"name\": \"café\", \"mesh\": " TRIANGLE
       "}]\n}\n"}},
     PIXEL("a.json"),
     {"café", "(-1.5, -1, 0)"}},
    {{{"a.md",
       "---\ntitle: Café\n\nscene: triangle\n---\n\n# Thé\n\n```view\nstage: rasterization\n\n"
       "step: {kind: coverage, pixel: [3, 7]}\n```\n\nOne line\nand {{pixel}}.\n"}},
     "validate a.md --print",
     {"Thé", "One line and (3, 7)."}},
    {{{"a.obj",
       "# Café\nmtllib a.mtl\nv -1.5 -1 0\nv 1.5 -1 0\nv 0 2.25 0\n\nusemtl thé\nf 1 2 \\\n3\n"},
      {"a.mtl", "newmtl thé\n\nKd 0.375 0 0\n"}},
     PIXEL("a.obj"),
     {", 0, 0), stored", "(0, 2.25, 0)"}},
    {{{"a.nff", "# Café\nf 0.375 0 0 1 0 1 0 1\n\np 3\n" ROWS}},
     PIXEL("a.nff"),
     {", 0, 0), stored", "(0, 2.25, 0)"}},
    {{{"a.off", "OFF\n# Café\n3 1 0\n" ROWS "3 0 1 2\n"}}, CORNERS("a.off"), {"\"id\": 0", ""}},
    {{{"a.ply", "ply\nformat ascii 1.0\ncomment Café\nelement vertex 3\nproperty float x\n"
                "property float y\nproperty float z\nend_header\n" ROWS}},
     CORNERS("a.ply"),
     {"\"id\": 2", ""}},
    {{{"a.stl", "solid café\nfacet normal 0 0 1\nouter loop\nvertex -1.5 -1 0\nvertex 1.5 -1 0\n"
                "vertex 0 2.25 0\nendloop\nendfacet\nendsolid\n"}},
     CORNERS("a.stl"),
     {"\"id\": 0", ""}},
    {{{"dump.json",
       "{\"version\": 1, \"stage\": \"projection\", \"by\": \"Zoé\",\n\"primitives\": [\n"
       "{\"id\": 0, \"vertices\": [{\"position\": [0.375, 0, 0, 1]}]}]}\n"}},
     "dump triangle --stage clipping --from dump.json",
     {"[0.375, 0.0, 0.0, 1.0]", ""}},
    {{{"work.yaml", "title: Café\n\nexercises:\n  - id: lambert\n    points: 12.5\n"},
      {"lambert.c", "// Zoé\n#define LEAST \\\n  0.0f\n\nfloat pw_lambert(PwVec3 n, PwVec3 l) {\n"
                    "  return fmaxf(pw_dot(n, l), LEAST);\n}\n"}},
     "check lambert lambert.c --assignment work.yaml",
     {"passed", "12.5 of 12.5"}},
};

static void write_in_form(SampleFile file, Form form) {
  char text[2048] = "";
  pw_append_text(text, sizeof text, form.mark);
  for (const char *c = file.text; *c; c++)
    if (*c != '\n' || c[1] || !form.unended)
      pw_append_text(text, sizeof text, *c == '\n' ? form.line_end : (const char[]){*c, '\0'});
  char bytes[2 * sizeof text];
  char *in = text;
  char *out = bytes;
  size_t left = strlen(text);
  size_t room = sizeof bytes;
  iconv_t converter = iconv_open(form.encoding, "UTF-8");
  assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
  iconv_close(converter);
  scratch_write_bytes(file.name, bytes, (size_t)(out - bytes));
}

static const char *result_in_form(const Sample *sample, Form form, const char *locale) {
  for (size_t i = 0; i < COUNT_OF(sample->files) && sample->files[i].name; i++)
    write_in_form(sample->files[i], form);
  Outcome outcome = shell_run(
      "program=$(realpath \"$PIXELWALK\") && cd \"$1\" && LOCPATH=$1 LC_ALL=$2 \"$program\" $3",
      WORDS(scratch_path("").text, locale, sample->command));
  if (outcome.status != 0 || *outcome.err)
    fail_msg("%s, with %s: %s%s", sample->command, form.name, outcome.out, outcome.err);
  return outcome.out;
}

// Few machines have one installed, so it is made here if it can be.
static const char *comma_locale(void) {
  scratch_write("letters", "<code_set_name> ASCII\nCHARMAP\n<U0000>..<U007F> \\x00\nEND CHARMAP\n");
  scratch_write(
      "rules",
      "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
  Outcome made = shell_run("cd \"$1\"; localedef -c -f ./letters -i ./rules ./comma; "
                           "LOCPATH=$1 LC_ALL=comma locale decimal_point",
                           WORDS(scratch_path("").text));
  if (*made.out == ',')
    return "comma";
  assert_non_null(setlocale(LC_NUMERIC, "de_DE.UTF-8"));
  setlocale(LC_NUMERIC, "C");
  return "de_DE.UTF-8";
}

TEST(each_format_gives_one_result_in_every_form) {
  const char *locale = comma_locale();
  for (size_t i = 0; i < COUNT_OF(samples); i++) {
    const char *plain = result_in_form(&samples[i], PLAIN, "C");
    assert_contains(plain, samples[i].shows[0]);
    assert_contains(plain, samples[i].shows[1]);
    for (size_t k = 0; k < COUNT_OF(forms); k++)
      assert_string_equal(result_in_form(&samples[i], forms[k], k % 2 ? "C" : locale), plain);
  }
}

TEST(a_doubtful_form_is_named_with_its_line) {
#define DUMP(entries) "{\"version\": 1, \"stage\": \"projection\",\n" entries "}"
#define LESSON(view) "---\nscene: triangle\n---\n# A\n```view\n" view "\n```\n"
  static const struct {
    SampleFile file;
    const char *command, *message;
    int status;
  } cases[] = {
      {{"b.obj", "v 0 0 0\nv 0,5 0 0\nv 0 1,5 0\n"},
       CORNERS("b.obj"),
       "b.obj:2: this line has a decimal comma",
       0},
      {{"b.mtl", "newmtl a\nKd 0,5 1 1\n"},
       CORNERS("uses.obj"),
       "b.mtl:2: this line has a decimal comma",
       0},
      {{"b.nff", "\ns 0 0 0 0,5"}, CORNERS("b.nff"), "b.nff:2: this line has a decimal comma", 0},
      {{"b.obj", "v 0 0 0\nv \u22121 0 0\n"},
       CORNERS("b.obj"),
       "b.obj:2: '\u22121' has a long dash",
       2},
      {{"b.json", DUMP("\"a\": 0,5")}, "diff b.json b.json", "b.json:2: this is not valid JSON", 2},
      {{"b.json", DUMP("\"a\": 0,5")}, "diff b.json b.json", "has a decimal comma", 2},
      {{"b.json", DUMP("“a”: 1")}, "diff b.json b.json", "has curly quotes", 2},
      {{"b.json", DUMP("\"stage\": 1")}, "diff b.json b.json", "duplicate object key", 2},
      {{"b.md", LESSON("options: {display.gamma: 2,2}")},
       CORNERS("b.md"),
       "b.md:6: '2,2' looks like a decimal comma",
       2},
      {{"b.md", LESSON("stage: “clipping”")},
       CORNERS("b.md"),
       "b.md:6: “clipping” has curly quotes",
       2},
      {{"b.md", LESSON("orbit:\n\tup: 1")},
       CORNERS("b.md"),
       "b.md:7: this line is indented with a tab",
       2},
      {{"b.md", LESSON("panel: step\npanel: none")},
       CORNERS("b.md"),
       "b.md:7: 'panel' was already given on line 6",
       2},
      {{"b.yaml", "exercises:\n- {id: lambert, points: 7,5}"},
       "check lambert b.c --assignment b.yaml",
       "b.yaml:2: '7,5' looks like a decimal comma",
       2},
      {{"b.c", "// “Zoé”\nconst char *a = \"’\";\nconst char *b = “b”;\n"},
       "check lambert b.c",
       "b.c:3: error: this line has curly quotes",
       1},
  };
  scratch_write("uses.obj", "mtllib b.mtl\nv 0 0 0\nusemtl a\np 1\n");
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    scratch_write(cases[i].file.name, cases[i].file.text);
    Outcome outcome =
        shell_run("program=$(realpath \"$PIXELWALK\") && cd \"$1\" && \"$program\" $2 2>&1",
                  WORDS(scratch_path("").text, cases[i].command));
    assert_contains(outcome.out, cases[i].message);
    assert_int_equal(outcome.status, cases[i].status);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_format_gives_one_result_in_every_form),
      cmocka_unit_test(a_doubtful_form_is_named_with_its_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
