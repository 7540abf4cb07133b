#include "cli/bundle.h"

#include "base/folders.h"
#include "base/interrupts.h"
#include "load/scene_file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include <zip.h>

// Takes over the bytes.
static void bundle_add(Bundle *bundle, const char *name, Bytes bytes, bool executable) {
  LIST_ADD(bundle->files, (BundledFile){text_copy(name), bytes, executable});
}

void bundle_add_text(Bundle *bundle, const char *name, char *text) {
  bundle_add(bundle, name, (Bytes){text, strlen(text)}, false);
}

void bundle_copy(Bundle *bundle, const char *name, const char *path, bool executable) {
  Bytes bytes;
  bundle->failed = bundle->failed || !file_read(path, &bytes, bundle->problem);
  if (!bundle->failed)
    bundle_add(bundle, name, bytes, executable);
}

void bundle_copy_folder(Bundle *bundle, const char *name, const char *path,
                        const char *const *except) {
  TextList names = folder_names(path);
  for (size_t i = 0; i < names.count; i++) {
    char *from = text_format("%s/%s", path, names.items[i]);
    char *to = text_format("%s/%s", name, names.items[i]);
    bool wanted = find_choice(names.items[i], except) < 0;
    if (wanted && is_plain_folder(from))
      bundle_copy_folder(bundle, to, from, except);
    else if (wanted)
      bundle_copy(bundle, to, from, false);
    free(from);
    free(to);
  }
  text_list_destroy(&names);
}

void bundle_copy_shipped(Bundle *bundle, const char *name, const char *relative) {
  char *path = shipped_file(relative);
  if (!path)
    bundle->failed = bundle->failed ||
                     !FAIL(bundle->problem, IN_FILE(relative),
                           "it is not beside the program. Run this from a full copy of pixelwalk.");
  else if (is_plain_folder(path))
    bundle_copy_folder(bundle, name, path, (const char *const[]){"fonts", NULL});
  else
    bundle_copy(bundle, name, path, access(path, X_OK) == 0);
  free(path);
}

TextList bundle_scene_files(Bundle *bundle, const Exercise *exercise) {
  TextList files = {0};
  SceneSource source = {0};
  AssetCache cache = {0};
  bool wanted = exercise->scene && !bundle->failed;
  LoadedScene *scene = wanted && scene_source_read(exercise->scene, &source, bundle->problem)
                           ? scene_load(&source, (PwSize){0, 0}, &cache, bundle->problem)
                           : NULL;
  bundle->failed = bundle->failed || (wanted && !scene);
  for (size_t i = 0; scene && i < scene->references.count; i++) {
    const char *file = scene->references.items[i].file;
    char *beside = path_beside(exercise->folder, path_name(file));
    if (!file_stamps_equal(file_stamp(file), file_stamp(beside)))
      bundle->failed =
          !FAIL(bundle->problem, IN_FILE(file),
                "it is outside the folder of the exercise that uses it. Move it there.");
    text_list_add(&files, beside);
  }
  scene_destroy(scene);
  cache_destroy(&cache);
  scene_source_destroy(&source);
  return files;
}

void bundle_add_assignment(Bundle *bundle, const Assignment *assignment) {
  Page page;
  FILE *out = page_begin(&page);
  fprintf(out, "version: %d\nseed: %lld\nreveal: %s\nexercises:\n", ASSIGNMENT_FORMAT_VERSION,
          assignment->seed, reveal_names[assignment->reveal]);
  for (size_t i = 0; i < assignment->exercises.count; i++)
    fprintf(out, "  - {id: \"%s\", points: %.10g}\n", assignment->exercises.items[i].exercise->id,
            assignment->exercises.items[i].points);
  bundle_add_text(bundle, "assignment.yaml", page_end(&page));
}

static bool zip_one(zipFile zip, const BundledFile *file, const char *prefix) {
  enum { MADE_ON_UNIX = 3 << 8, NAMES_IN_UTF8 = 1 << 11, MEMORY_LEVEL = 8 };
  // One date for all, in the past, so that make finds nothing from the future.
  zip_fileinfo info = {.tmz_date = {.tm_mday = 1, .tm_year = 2020},
                       .external_fa = (uLong)(S_IFREG | (file->executable ? 0755 : 0644)) << 16};
  char *name = text_format("%s%s", prefix, file->name);
  bool ok =
      zipOpenNewFileInZip4(zip, name, &info, NULL, 0, NULL, 0, NULL, Z_DEFLATED,
                           Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY,
                           NULL, 0, MADE_ON_UNIX, NAMES_IN_UTF8) == ZIP_OK &&
      zipWriteInFileInZip(zip, file->bytes.data, (unsigned)file->bytes.size) == ZIP_OK &&
      zipCloseFileInZip(zip) == ZIP_OK;
  free(name);
  return ok;
}

static bool write_zip(const Bundle *bundle, const char *path, const char *prefix) {
  zipFile zip = zipOpen(path, APPEND_STATUS_CREATE);
  bool ok = zip != NULL;
  for (size_t i = 0; ok && i < bundle->files.count; i++)
    ok = zip_one(zip, &bundle->files.items[i], prefix);
  return zip && zipClose(zip, NULL) == ZIP_OK && ok;
}

static bool write_folder(const Bundle *bundle, const char *folder) {
  bool ok = true;
  for (size_t i = 0; ok && i < bundle->files.count; i++) {
    const BundledFile *file = &bundle->files.items[i];
    char *path = text_format("%s/%s", folder, file->name);
    char *parent = path_beside(path, ".");
    ok = folder_make(parent, bundle->problem) &&
         file_write(path, file->bytes.data, file->bytes.size, bundle->problem) &&
         (!file->executable || chmod(path, 0755) == 0);
    free(parent);
    free(path);
  }
  return ok;
}

// It is made under another name, so that a failure leaves nothing behind.
bool bundle_finish(Bundle *bundle, const char *path, const char *prefix) {
  bool zipped = path_has_extension(path, "zip");
  int length = (int)strlen(path) - (*path && path[strlen(path) - 1] == '/');
  char *partial = text_format("%.*s.%ld.partial", length, path, (long)getpid());
  bool ok =
      !bundle->failed && (zipped || !file_exists(path) ||
                          FAIL(bundle->problem, IN_FILE(path),
                               "it exists already, and is left as it is. Choose a new name."));
  interrupts_hold();
  if (ok && !((zipped ? write_zip(bundle, partial, prefix) : write_folder(bundle, partial)) &&
              rename(partial, path) == 0)) {
    ok = FAIL(bundle->problem, IN_FILE(path), "cannot write it: %s. Choose another place.",
              strerror(errno));
    folder_remove(partial);
  }
  interrupts_release();

  for (size_t i = 0; i < bundle->files.count; i++) {
    free(bundle->files.items[i].name);
    free(bundle->files.items[i].bytes.data);
  }
  free(bundle->files.items);
  free(partial);
  return ok;
}
