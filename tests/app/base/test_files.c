// Files and paths.
#include "base/files.h"
#include "support/check.h"
#include "support/scratch.h"

#include <dirent.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static void assert_text(char *text, const char *expected) {
  assert_non_null(text);
  assert_string_equal(text, expected);
  free(text);
}

static void assert_holds(const char *path, const char *expected) {
  Problem problem;
  assert_text(file_read_text(path, &problem), expected);
}

static void make_folder(const char *name) {
  assert_int_equal(mkdir(scratch_path(name).text, 0700), 0);
}

static int entries_in(const char *name) {
  DIR *folder = opendir(scratch_path(name).text);
  int count = 0;
  while (folder && readdir(folder))
    count++;
  if (folder)
    closedir(folder);
  return count - 2;
}

TEST(a_write_that_fails_leaves_the_old_file_and_nothing_else) {
  make_folder("full");
  ScratchPath path = scratch_write("full/scene.yaml", "old");
  struct rlimit before;
  getrlimit(RLIMIT_FSIZE, &before);
  signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, before.rlim_max});
  Problem problem;
  bool written = file_write(path.text, "far too long", 12, &problem);
  setrlimit(RLIMIT_FSIZE, &before);
  assert_false(written);
  assert_contains(problem.text, "scene.yaml: cannot write it");
  assert_holds(path.text, "old");
  assert_int_equal(entries_in("full"), 1);
}

static pthread_t bystander;
static volatile sig_atomic_t interruption;
static atomic_bool bystander_woke;

static void *stand_by(void *unused) {
  pause();
  bystander_woke = true;
  return unused;
}

// Runs in the middle of the write, and waits until the other thread has taken the signal.
static void interrupt_bystander(int number) {
  (void)number;
  do
    pthread_kill(bystander, interruption);
  while (!bystander_woke);
}

static void write_until_interrupted(const char *path) {
  Problem problem;
  signal(interruption, SIG_DFL);
  pthread_create(&bystander, NULL, stand_by, NULL);
  signal(SIGXFSZ, interrupt_bystander);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, 4});
  file_write(path, "far too long", 12, &problem);
  _exit(0);
}

TEST(an_interruption_on_any_thread_waits_for_the_write_to_be_tidied_away) {
  static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
  make_folder("stopped");
  ScratchPath path = scratch_write("stopped/scene.yaml", "old");
  for (size_t i = 0; i < sizeof signals / sizeof signals[0]; i++) {
    interruption = signals[i];
    pid_t child = fork();
    if (child == 0)
      write_until_interrupted(path.text);
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == signals[i]);
    assert_holds(path.text, "old");
    assert_int_equal(entries_in("stopped"), 1);
  }
}

TEST(writing_keeps_a_link_a_link_and_a_file_its_mode) {
  ScratchPath real = scratch_write("real.txt", "old");
  ScratchPath link = scratch_path("link.txt");
  assert_int_equal(chmod(real.text, 0640), 0);
  assert_int_equal(symlink("real.txt", link.text), 0);
  scratch_write("link.txt", "new");
  assert_holds(real.text, "new");
  struct stat status;
  assert_int_equal(stat(real.text, &status), 0);
  assert_int_equal(status.st_mode & 0777, 0640);
}

TEST(a_leftover_temporary_file_is_no_obstacle) {
  PwText name = pw_text(".pixelwalk-%ld-0.tmp", (long)getpid());
  ScratchPath leftover = scratch_write(name.text, "someone else's");
  assert_holds(scratch_write("next.txt", "ours").text, "ours");
  assert_holds(leftover.text, "someone else's");
}

TEST(what_cannot_be_read_is_named_with_the_reason) {
  Bytes bytes;
  Problem problem;
  assert_false(file_read(scratch_path("absent").text, &bytes, &problem));
  assert_contains(problem.text, "absent: cannot open it: No such file");
  make_folder("folder");
  assert_false(file_read(scratch_path("folder").text, &bytes, &problem));
  assert_contains(problem.text, "folder: cannot read it: Is a directory");
}

TEST(a_stamp_notices_a_save_of_the_same_size) {
  FileStamp first = file_stamp(scratch_write("stamp", "one").text);
  assert_true(file_stamps_equal(first, file_stamp(scratch_path("stamp").text)));
  assert_false(file_stamps_equal(first, file_stamp(scratch_write("stamp", "two").text)));
}

TEST(paths_come_apart) {
  assert_string_equal(path_name("a.b/c.tar.GZ"), "c.tar.GZ");
  assert_string_equal(path_extension("a.b/c"), "");
  assert_true(path_has_extension("a.b/c.tar.GZ", "gz"));
  assert_text(path_beside("a/b.yaml", "../c.obj"), "a/../c.obj");
  assert_text(path_beside("b.yaml", "c.obj"), "c.obj");
  assert_text(path_beside("a/b.yaml", "/c.obj"), "/c.obj");
}

TEST(a_path_is_found_from_another_folder) {
  static const char *const cases[][3] = {{"a/s.yaml", "a/m.obj", "m.obj"},
                                         {"s.yaml", "a/b/m.obj", "a/b/m.obj"},
                                         {"a/b/s.yaml", "m.obj", "../../m.obj"},
                                         {"a/s.yaml", "ab/m.obj", "../ab/m.obj"},
                                         {"shortcut/s.yaml", "a/m.obj", "../m.obj"}};
  make_folder("a");
  make_folder("a/b");
  make_folder("ab");
  assert_int_equal(symlink("a/b", scratch_path("shortcut").text), 0);
  for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++)
    assert_text(path_from(scratch_path(cases[i][0]).text, scratch_write(cases[i][1], "").text),
                cases[i][2]);
}

TEST(a_models_texture_is_found_however_it_is_spelt) {
  static const char *const cases[][2] = {{"maps\\old wall.png", "maps/old wall.png"},
                                         {"maps/old%20wall.png", "maps/old wall.png"},
                                         {"C:\\Users\\ada\\100%25.png", "100%25.png"},
                                         {"MAPS\\Old Wall.png", "maps/old wall.png"},
                                         {"/home/ada/ship/maps/old wall.png", "maps/old wall.png"},
                                         {"nowhere/none.png", "nowhere/none.png"}};
  make_folder("maps");
  scratch_write("maps/old wall.png", "");
  scratch_write("100%25.png", "");
  ScratchPath model = scratch_path("model.obj");
  for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++)
    assert_text(path_of_companion(model.text, cases[i][0]), scratch_path(cases[i][1]).text);
  char *shouted = path_of_companion(model.text, "maps/OLD WALL.PNG");
  assert_true(file_exists(shouted));
  free(shouted);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_write_that_fails_leaves_the_old_file_and_nothing_else),
      cmocka_unit_test(an_interruption_on_any_thread_waits_for_the_write_to_be_tidied_away),
      cmocka_unit_test(writing_keeps_a_link_a_link_and_a_file_its_mode),
      cmocka_unit_test(a_leftover_temporary_file_is_no_obstacle),
      cmocka_unit_test(what_cannot_be_read_is_named_with_the_reason),
      cmocka_unit_test(a_stamp_notices_a_save_of_the_same_size),
      cmocka_unit_test(paths_come_apart),
      cmocka_unit_test(a_path_is_found_from_another_folder),
      cmocka_unit_test(a_models_texture_is_found_however_it_is_spelt),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
