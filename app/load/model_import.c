// Runs assimp with our own file access, to check what it reads and to learn which files a model
// depends on.
#include "load/model.h"
#include "load/model_text.h"

#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/scene.h>
#include <string.h>
#include <sys/stat.h>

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
static bool read_plainly(const char *path, Bytes *bytes, Problem *problem) {
  static const struct {
    const char *extension;
    void (*rewrite)(Rewriter *rewriter, Bytes file);
  } formats[] = {{"obj", rewrite_obj}, {"off", rewrite_off_as_obj}, {"ply", rewrite_ply},
                 {"stl", rewrite_stl}, {"mtl", rewrite_mtl},        {"gltf", rewrite_encoding}};
  if (!file_read(path, bytes, problem))
    return false;
  for (size_t i = 0; i < COUNT_OF(formats); i++)
    if (path_has_extension(path, formats[i].extension)) {
      Rewriter rewriter = {.place = {path, 0}, .problem = problem};
      formats[i].rewrite(&rewriter, *bytes);
      free(bytes->data);
      *bytes = (Bytes){rewriter.plain.items, rewriter.plain.count};
      return !rewriter.failed;
    }
  return true;
}

// A file that the model names. Only a plain file will do: a device or a pipe may never end.
static bool read_companion(FileAccess *access, const char *path, Bytes *bytes) {
  source_files_add(&access->asset->files, path, file_stamp(path));
  struct stat status;
  bool found = stat(path, &status) == 0 && S_ISREG(status.st_mode);
  if (found && (access->failed || !read_plainly(path, bytes, access->problem))) {
    access->failed = true;
    free(bytes->data);
    return false;
  }
  if (path_has_extension(path, "mtl")) {
    // assimp tries several spellings, so any success settles it.
    if (found) {
      free(access->missing_library);
      access->missing_library = NULL;
    } else if (!access->missing_library) {
      access->missing_library = text_copy(path_name(path));
    }
  }
  return found;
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

const struct aiScene *model_import(Asset *asset, const char *path, Problem *problem) {
  char *name = text_format("%s%s", path, path_has_extension(path, "off") ? ".obj" : "");
  FileAccess access = {.io = {.OpenProc = open_file, .CloseProc = close_file},
                       .asset = asset,
                       .model_name = name,
                       .problem = problem};
  source_files_add(&asset->files, path, file_stamp(path));
  const struct aiScene *import = NULL;
  if (read_plainly(path, &access.model, problem)) {
    // No post-processing: it would reorder and split faces, and that is the stages' work.
    import = aiImportFileEx(name, 0, &access.io);
    if (access.failed) {
      aiReleaseImport(import);
      import = NULL;
    } else if (!import) {
      problem_write(problem, IN_FILE(path),
                    "cannot read this model (%s). Export it again from the program that made it.",
                    aiGetErrorString());
    }
  }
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
