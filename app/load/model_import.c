// Runs assimp with our own file access, to learn which files a model depends on.
#include "load/model.h"

#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/scene.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
  struct aiFile file;
  FILE *stream;
  size_t size;
} OpenFile;

typedef struct {
  struct aiFileIO io;
  Asset *asset;
  char *missing_library; // the first MTL file that could not be opened
} FileAccess;

static size_t read_file(struct aiFile *file, char *buffer, size_t size, size_t count) {
  return fread(buffer, size, count, ((OpenFile *)file)->stream);
}

static size_t tell_file(struct aiFile *file) {
  return (size_t)ftello(((OpenFile *)file)->stream);
}

static size_t size_of_file(struct aiFile *file) {
  return ((OpenFile *)file)->size;
}

static enum aiReturn seek_file(struct aiFile *file, size_t offset, enum aiOrigin origin) {
  static const int whence[] = {
      [aiOrigin_SET] = SEEK_SET, [aiOrigin_CUR] = SEEK_CUR, [aiOrigin_END] = SEEK_END};
  return fseeko(((OpenFile *)file)->stream, (off_t)offset, whence[origin]) == 0 ? aiReturn_SUCCESS
                                                                                : aiReturn_FAILURE;
}

static struct aiFile *open_file(struct aiFileIO *io, const char *path, const char *mode) {
  (void)mode; // importing only reads
  FileAccess *access = (FileAccess *)io;
  source_files_add(&access->asset->files, path, file_stamp(path));
  struct stat status;
  FILE *stream = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
  if (path_has_extension(path, "mtl")) {
    // assimp tries several spellings, so any success settles it.
    if (stream) {
      free(access->missing_library);
      access->missing_library = NULL;
    } else if (!access->missing_library) {
      access->missing_library = text_copy(path_name(path));
    }
  }
  if (!stream)
    return NULL;
  OpenFile *open = NEW(OpenFile);
  *open = (OpenFile){{.ReadProc = read_file,
                      .TellProc = tell_file,
                      .FileSizeProc = size_of_file,
                      .SeekProc = seek_file},
                     stream,
                     (size_t)status.st_size};
  return &open->file;
}

static void close_file(struct aiFileIO *io, struct aiFile *file) {
  (void)io;
  fclose(((OpenFile *)file)->stream);
  free(file);
}

const struct aiScene *model_import(Asset *asset, const char *path, Problem *problem) {
  FileAccess access = {.io = {.OpenProc = open_file, .CloseProc = close_file}, .asset = asset};
  // No post-processing: it would reorder and split faces, and that is the stages' work.
  const struct aiScene *import = aiImportFileEx(path, 0, &access.io);
  if (!import && !file_exists(path))
    problem_write(problem, IN_FILE(path),
                  "cannot open it: there is no such file. Check the name and the folder.");
  else if (!import)
    problem_write(problem, IN_FILE(path),
                  "cannot read this model (%s). Export it again from the program that made it.",
                  aiGetErrorString());
  else if (access.missing_library)
    text_list_add(&asset->warnings,
                  text_format("%s: its material file %s is missing, so it is grey.", path,
                              access.missing_library));
  free(access.missing_library);
  return import;
}

char *model_name(Asset *asset, const struct aiString *name) {
  char *text = text_decode(name->data, strnlen(name->data, sizeof name->data));
  LIST_ADD(asset->names, text ? text : text_copy(""));
  return asset->names.items[asset->names.count - 1];
}
