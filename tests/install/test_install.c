// Installs and packs the program that has been built. from-scratch.sh builds it afresh.
#include "base/text.h"
#include "support/check.h"
#include "support/program.h"

// The script finds a folder of its own as $1, and `build` runs make on the build under test.
static const char *succeed(const char *folder, const char *script) {
  char *whole = text_format("set -e; unset MAKEFLAGS; mkdir \"$1\"\n"
                            "build() { make -s -o all BUILD=\"$(realpath --relative-to=. "
                            "\"${PIXELWALK%%/*}\")\" \"$@\"; }\n%s",
                            script);
  Outcome outcome = shell_run(whole, WORDS(scratch_path(folder).text));
  free(whole);
  if (outcome.status != 0)
    fail_msg("%s%s", outcome.out, outcome.err);
  return outcome.out;
}

TEST(an_installation_works_from_anywhere_and_uninstalls_whole) {
  const char *left = succeed(
      "with space", "umask 077; build install DESTDIR=\"$1\" PREFIX=/opt/pw >&2\n"
                    "find \"$1/opt/pw\" ! -perm -o=r; echo mine > \"$1/opt/pw/bin/other\"\n"
                    "sh tests/install/try.sh \"$1/opt/pw\" >&2\n"
                    "groff -man -ww -z \"$1/opt/pw/share/man/man1/pixelwalk.1\" 2>&1\n"
                    "grep -q '^.SS validate' \"$1/opt/pw/share/man/man1/pixelwalk.1\"\n"
                    "desktop-file-validate \"$1/opt/pw/share/applications/pixelwalk.desktop\"\n"
                    "build uninstall DESTDIR=\"$1\" PREFIX=/opt/pw >&2; cd \"$1\"; find . -type f");
  assert_string_equal(left, "./opt/pw/bin/other\n");
}

TEST(the_tarball_has_the_whole_project) {
  assert_string_equal(
      succeed("dist",
              "make -s dist BUILD=\"$1\" >&2; tar -xzf \"$1\"/pixelwalk-*.tar.gz -C \"$1\"\n"
              "for part in * .ci; do [ $part = build ] || [ ! -d $part ] || diff -r $part "
              "\"$1\"/pixelwalk-*/$part; done"),
      "");
}

TEST(the_package_works_when_unpacked) {
  if (shell_run("command -v dpkg-deb", WORDS("")).status != 0)
    skip();
  const char *depends = succeed(
      "deb",
      "package=$(build deb | sed -n 's/^Wrote //p'); dpkg-deb -x \"$package\" \"$1\"\n"
      "sh tests/install/try.sh \"$1/usr\" >&2; dpkg-deb -f \"$package\" Depends; rm \"$package\"");
  assert_contains(depends, "libsdl2-ttf");
  assert_contains(depends, "libcmark");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_installation_works_from_anywhere_and_uninstalls_whole),
      cmocka_unit_test(the_tarball_has_the_whole_project),
      cmocka_unit_test(the_package_works_when_unpacked),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
