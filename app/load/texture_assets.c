#include "load/texture_assets.h"

#include "load/picture.h"
#include "texturing/environment.h"

#include <string.h>

// Takes over `key`. A new asset is empty, for the caller to fill.
static Asset *find_or_create(SceneReader *reader, char *key) {
  Asset *asset = cache_find(reader->cache, key);
  if (asset) {
    free(key);
    return asset;
  }
  asset = asset_create(key);
  cache_add(reader->cache, asset);
  return asset;
}

static void add_image(Asset *asset, bool created, const PwImage *image) {
  require_memory(created && pw_texture_create(asset_add_texture(asset), *image));
}

static const PwTexture *use_texture(SceneReader *reader, Asset *asset) {
  reader_use(reader, asset);
  return asset->textures.items[0];
}

static void use_faces(SceneReader *reader, Asset *asset, PwEnvironment *environment) {
  reader_use(reader, asset);
  for (size_t i = 0; i < asset->textures.count; i++)
    environment->faces[i] = asset->textures.items[i];
}

const PwTexture *checker_texture(SceneReader *reader, int squares, PwVec3 first, PwVec3 second) {
  Asset *asset =
      find_or_create(reader, text_format("checker %d %a %a %a %a %a %a", squares, first.x, first.y,
                                         first.z, second.x, second.y, second.z));
  PwImage image;
  if (asset->textures.count == 0)
    add_image(asset, pw_checker_create(&image, squares, first, second), &image);
  return use_texture(reader, asset);
}

const PwTexture *pattern_texture(SceneReader *reader, PwPattern pattern, PwReliefType type) {
  Asset *asset = find_or_create(reader, text_format("pattern %d %d", pattern, type));
  PwImage image;
  if (asset->textures.count == 0)
    add_image(asset, pw_pattern_create(&image, pattern, type), &image);
  return use_texture(reader, asset);
}

void sky_textures(SceneReader *reader, PwEnvironment *environment) {
  bool cube = environment->type == PW_ENVIRONMENT_CUBE;
  Asset *asset = find_or_create(reader, text_format("sky %d", environment->type));
  PwImage image;
  for (int face = (int)asset->textures.count; face < (cube ? PW_CUBE_FACES : 1); face++)
    add_image(asset, cube ? pw_sky_face_create(&image, face) : pw_sky_sphere_create(&image),
              &image);
  use_faces(reader, asset, environment);
}

static const char *file_of(SceneReader *reader, ImageName name) {
  const char *text = doc_text(reader->doc, name.node, "an image's name", NULL);
  return text ? reader_file(reader, name.path, text) : NULL;
}

static void stand_in(SceneReader *reader, Asset *asset, ImageName name, const Problem *problem,
                     int count) {
  for (int i = 0; i < count; i++)
    stand_in_texture(asset_add_texture(asset));
  text_list_add(&asset->warnings,
                text_format("%s:%d: %s A magenta checkerboard stands in for this texture.",
                            reader->doc->path, doc_place(reader->doc, name.node).line,
                            problem->text));
}

const PwTexture *image_texture(SceneReader *reader, ImageName name, PwEncoding encoding) {
  const char *file = file_of(reader, name);
  if (!file)
    return NULL;
  Asset *asset = find_or_create(reader, text_format("image %d %s", encoding, file));
  if (asset->textures.count == 0) {
    Picture picture;
    Problem problem;
    source_files_add(&asset->files, file, file_stamp(file));
    if (picture_read(file, &picture, &problem)) {
      picture_to_texture(&picture, encoding, asset_add_texture(asset));
      free(picture.rgb);
    } else {
      stand_in(reader, asset, name, &problem, 1);
    }
  }
  return use_texture(reader, asset);
}

static bool cut_cross(Asset *asset, const char *file, const Picture *cross, PwEncoding encoding,
                      Problem *problem) {
  int side = cross->size.width / 4;
  if (cross->size.width != 4 * side || cross->size.height != 3 * side)
    return FAIL(problem, IN_FILE(file),
                "it is %dx%d, but an unfolded cube is four squares wide and three high.",
                cross->size.width, cross->size.height);
  size_t row_bytes = 3 * (size_t)side;
  Picture face = {{side, side}, NEW_ARRAY(uint8_t, row_bytes * (size_t)side)};
  for (int i = 0; i < PW_CUBE_FACES; i++) {
    PwPixel place = pw_cube_cross[i];
    for (int y = 0; y < side; y++)
      memcpy(face.rgb + (size_t)y * row_bytes,
             cross->rgb + (size_t)(4 * ((2 - place.y) * side + y) + place.x) * row_bytes,
             row_bytes);
    picture_to_texture(&face, encoding, asset_add_texture(asset));
  }
  free(face.rgb);
  return true;
}

void cross_textures(SceneReader *reader, ImageName name, PwEnvironment *environment) {
  const char *file = file_of(reader, name);
  if (!file)
    return;
  PwEncoding encoding = reader->loaded->scene.encoding;
  Asset *asset = find_or_create(reader, text_format("cross %d %s", encoding, file));
  if (asset->textures.count == 0) {
    Picture picture;
    Problem problem;
    source_files_add(&asset->files, file, file_stamp(file));
    bool read = picture_read(file, &picture, &problem);
    if (!read || !cut_cross(asset, file, &picture, encoding, &problem))
      stand_in(reader, asset, name, &problem, PW_CUBE_FACES);
    if (read)
      free(picture.rgb);
  }
  use_faces(reader, asset, environment);
}
