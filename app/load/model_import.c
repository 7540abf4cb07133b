// Runs assimp with our own file access, to check what it reads and to learn which files a model
// depends on.
#include "load/model.h"
#include "load/model_text.h"

#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/scene.h>
#include <pthread.h>
#include <string.h>

typedef struct {
  struct aiFile file;
  Bytes bytes;
  size_t position;
  bool owns_bytes;
} OpenFile;

typedef struct {
  struct aiFileIO io;
  Asset *asset;
  const char *model_name; // as assimp knows it
  Bytes model;
  char *missing_library; // the first MTL file that could not be opened
  Problem *problem;
  bool failed; // a file that the model names is there, but bad
} FileAccess;

static size_t read_file(struct aiFile *file, char *buffer, size_t size, size_t count) {
  OpenFile *open = (OpenFile *)file;
  size_t left = size > 0 ? (open->bytes.size - open->position) / size : 0;
  count = count < left ? count : left;
  if (count > 0)
    memcpy(buffer, open->bytes.data + open->position, size * count);
  open->position += size * count;
  return count;
}

static size_t tell_file(struct aiFile *file) {
  return ((OpenFile *)file)->position;
}

static size_t size_of_file(struct aiFile *file) {
  return ((OpenFile *)file)->bytes.size;
}

static enum aiReturn seek_file(struct aiFile *file, size_t offset, enum aiOrigin origin) {
  OpenFile *open = (OpenFile *)file;
  const size_t starts[] = {
      [aiOrigin_SET] = 0, [aiOrigin_CUR] = open->position, [aiOrigin_END] = open->bytes.size};
  size_t position = starts[origin] + offset; // a step back wraps round
  if (position > open->bytes.size)
    return aiReturn_FAILURE;
  open->position = position;
  return aiReturn_SUCCESS;
}

// The file as assimp should see it. See model_text.h.
static bool read_plainly(Asset *asset, const char *path, Bytes *bytes, Problem *problem) {
  if (!file_read(path, bytes, problem))
    return false;
  Rewrite *rewrite = rewrite_for(path);
  if (!rewrite)
    return true;
  Rewriter rewriter = {.place = {path, 0}, .problem = problem};
  rewrite(&rewriter, *bytes);
  free(bytes->data);
  *bytes = (Bytes){rewriter.plain.items, rewriter.plain.count};
  asset_warn_of_comma(asset, (Place){path, rewriter.comma_line});
  return !rewriter.failed;
}

// In place of a material file that is missing, assimp tries other spellings, and then the model's
// own name. Either settles it.
static void note_library(FileAccess *access, const char *path, bool found) {
  const char *name = path_name(path);
  const char *own = path_name(access->model_name);
  if (!found && !access->missing_library) {
    access->missing_library = text_copy(name);
  } else if (found && access->missing_library &&
             (strcmp(name, access->missing_library) == 0 ||
              strncmp(name, own, (size_t)(path_extension(own) - own)) == 0)) {
    free(access->missing_library);
    access->missing_library = NULL;
  }
}

// A file that the model names, which assimp has put the model's folder in front of.
static bool read_companion(FileAccess *access, const char *asked, Bytes *bytes) {
  const char *model = access->model_name;
  size_t folder = (size_t)(path_name(model) - model);
  char *path = path_of_companion(model, asked + (strncmp(asked, model, folder) == 0 ? folder : 0));
  source_files_add(&access->asset->files, path, file_stamp(path));
  bool found = file_exists(path) && file_check_plain(path, &(Problem){""});
  if (found && (access->failed || !read_plainly(access->asset, path, bytes, access->problem))) {
    access->failed = true;
    free(bytes->data);
  }
  if (path_has_extension(path, "mtl"))
    note_library(access, path, found);
  free(path);
  return found && !access->failed;
}

static struct aiFile *open_file(struct aiFileIO *io, const char *path, const char *mode) {
  (void)mode; // importing only reads
  FileAccess *access = (FileAccess *)io;
  bool is_model = strcmp(path, access->model_name) == 0;
  Bytes bytes = is_model ? access->model : (Bytes){0};
  if (!is_model && !read_companion(access, path, &bytes))
    return NULL;
  OpenFile *open = NEW(OpenFile);
  *open = (OpenFile){{.ReadProc = read_file,
                      .TellProc = tell_file,
                      .FileSizeProc = size_of_file,
                      .SeekProc = seek_file},
                     bytes,
                     0,
                     !is_model};
  return &open->file;
}

static void close_file(struct aiFileIO *io, struct aiFile *file) {
  (void)io;
  OpenFile *open = (OpenFile *)file;
  if (open->owns_bytes)
    free(open->bytes.data);
  free(open);
}

// assimp keeps one error text for the whole process, and a failed import on another thread would
// free it.
static const struct aiScene *run_assimp(FileAccess *access, const char *path) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&lock);
  // No post-processing: it would reorder and split faces, and that is the stages' work.
  const struct aiScene *import = aiImportFileEx(access->model_name, 0, &access->io);
  if (access->failed) {
    aiReleaseImport(import);
    import = NULL;
  } else if (!import) {
    problem_write(access->problem, IN_FILE(path),
                  "cannot read this model (%s). Export it again from the program that made it.",
                  aiGetErrorString());
  }
  pthread_mutex_unlock(&lock);
  return import;
}

const struct aiScene *model_import(Asset *asset, const char *path, Problem *problem) {
  char *name = text_format("%s%s", path, path_has_extension(path, "off") ? ".obj" : "");
  FileAccess access = {.io = {.OpenProc = open_file, .CloseProc = close_file},
                       .asset = asset,
                       .model_name = name,
                       .problem = problem};
  source_files_add(&asset->files, path, file_stamp(path));
  const struct aiScene *import =
      read_plainly(asset, path, &access.model, problem) ? run_assimp(&access, path) : NULL;
  if (import && access.missing_library)
    text_list_add(&asset->warnings,
                  text_format("%s: its material file %s is missing, so it is grey.", path,
                              access.missing_library));
  free(access.missing_library);
  free(access.model.data);
  free(name);
  return import;
}

char *model_name(Asset *asset, const struct aiString *name) {
  char *text = text_decode(name->data, strnlen(name->data, sizeof name->data));
  LIST_ADD(asset->names, text ? text : text_copy(""));
  return asset->names.items[asset->names.count - 1];
}
