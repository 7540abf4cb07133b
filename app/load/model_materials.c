// A model's own materials and textures.
#include "load/limits.h"
#include "load/model.h"
#include "load/picture.h"

#include <assimp/material.h>
#include <assimp/scene.h>
#include <string.h>

static PwVec3 color_of(const struct aiMaterial *material, const char *key, unsigned type,
                       unsigned index) {
  struct aiColor4D found = {0};
  aiGetMaterialColor(material, key, type, index, &found);
  return (PwVec3){pw_clamp(found.r, 0, 1e6F), pw_clamp(found.g, 0, 1e6F),
                  pw_clamp(found.b, 0, 1e6F)};
}

static PwWrap wrap_of(enum aiTextureMapMode mode) {
  if (mode == aiTextureMapMode_Mirror)
    return PW_WRAP_MIRROR;
  return mode == aiTextureMapMode_Wrap ? PW_WRAP_REPEAT : PW_WRAP_CLAMP;
}

// It is looked for from the model's folder, and then from those of its material files.
static char *find_texture(const Asset *asset, const char *model, const char *name) {
  char *path = path_of_companion(model, name);
  for (size_t i = 0; i < asset->files.count && !file_exists(path); i++) {
    const char *library = asset->files.items[i].path;
    char *other = path_has_extension(library, "mtl") ? path_of_companion(library, name) : NULL;
    bool found = other && file_exists(other);
    free(found ? path : other);
    path = found ? other : path;
  }
  return path;
}

// "*2" names the third texture packed inside the file. In the formats that we read, those are
// whole image files.
static bool read_picture(Asset *asset, const struct aiScene *import, const char *model,
                         const char *name, Picture *picture, Problem *problem) {
  long long number = 0;
  if (name[0] == '*' && text_to_integer(name + 1, &number) && number >= 0 &&
      number < import->mNumTextures) {
    const struct aiTexture *packed = import->mTextures[number];
    return picture_decode(model, (Bytes){(char *)packed->pcData, packed->mWidth}, picture, problem);
  }
  char *path = find_texture(asset, model, name);
  source_files_add(&asset->files, path, file_stamp(path));
  bool ok = picture_read(path, picture, problem);
  free(path);
  return ok;
}

// `loaded` names the asset's textures so far, in order.
static const PwTexture *load_texture(Asset *asset, const struct aiScene *import,
                                     ModelRequest request, const char *name, TextList *loaded) {
  for (size_t i = 0; i < loaded->count; i++)
    if (strcmp(loaded->items[i], name) == 0)
      return asset->textures.items[i];
  LIST_ADD(*loaded, text_copy(name));
  PwTexture *texture = asset_add_texture(asset);
  Picture picture;
  Problem problem;
  // The scene refuses a model with so many, so the rest need not be read.
  bool wanted = asset_texels(asset) <= MOST_TEXELS_IN_ALL;
  if (!wanted) {
    stand_in_texture(texture);
  } else if (read_picture(asset, import, request.path, name, &picture, &problem)) {
    picture_to_texture(&picture, request.encoding, texture);
    free(picture.rgb);
  } else {
    stand_in_texture(texture);
    text_list_add(
        &asset->warnings,
        text_format("%s A magenta checkerboard stands in for this texture.", problem.text));
  }
  return texture;
}

static PwMaterial read_colors(const struct aiMaterial *source, bool textured) {
  PwMaterial material = default_material();
  material.diffuse = color_of(source, AI_MATKEY_COLOR_DIFFUSE);
  if (textured && pw_is_zero(material.diffuse)) // exporters write 0 for "the texture alone"
    material.diffuse = pw_grey(1);
  material.ambient = color_of(source, AI_MATKEY_COLOR_AMBIENT);
  if (pw_is_zero(material.ambient)) // assimp cannot tell "not given" from black
    material.ambient = material.diffuse;
  float shininess = 0;
  aiGetMaterialFloatArray(source, AI_MATKEY_SHININESS, &shininess, NULL);
  if (shininess > 0 && isfinite(shininess)) {
    material.shininess = shininess;
    material.specular = color_of(source, AI_MATKEY_COLOR_SPECULAR);
  }
  return material;
}

void model_read_materials(Asset *asset, const struct aiScene *import, ModelRequest request) {
  // For the other formats, assimp makes a material up.
  bool gltf = path_has_extension(request.path, "gltf") || path_has_extension(request.path, "glb");
  bool has_materials = gltf || path_has_extension(request.path, "obj");
  TextList loaded = {0};
  for (unsigned i = 0; i < import->mNumMaterials; i++) {
    const struct aiMaterial *source = import->mMaterials[i];
    struct aiString name = {0};
    struct aiString file = {0};
    enum aiTextureMapMode modes[3] = {aiTextureMapMode_Wrap, aiTextureMapMode_Wrap,
                                      aiTextureMapMode_Wrap};
    aiGetMaterialString(source, AI_MATKEY_NAME, &name);
    bool textured = aiGetMaterialTexture(source, aiTextureType_DIFFUSE, 0, &file, NULL, NULL, NULL,
                                         NULL, modes, NULL) == aiReturn_SUCCESS;
    PwMaterial material = read_colors(source, textured);
    // After a glTF file's own materials comes a nameless one, for the meshes that have none.
    bool made_up = !has_materials || strcmp(name.data, AI_DEFAULT_MATERIAL_NAME) == 0 ||
                   (gltf && i + 1 == import->mNumMaterials && name.length == 0);
    material.name = made_up && !textured ? NULL : model_name(asset, &name);
    material.wrap = (PwWrapping){wrap_of(modes[0]), wrap_of(modes[1])};
    if (textured)
      material.texture = load_texture(asset, import, request, file.data, &loaded);
    const struct aiMaterialProperty *transform = NULL;
    if (aiGetMaterialProperty(source, AI_MATKEY_UVTRANSFORM_DIFFUSE(0), &transform) ==
        aiReturn_SUCCESS)
      text_list_add(&asset->warnings,
                    text_format("%s: its texture transforms are not applied. Export it with them "
                                "baked into the uvs.",
                                request.path));
    LIST_ADD(asset->materials, material);
  }
  text_list_destroy(&loaded);
}
