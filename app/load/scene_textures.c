// The textures and maps of a scene's materials.
#include "load/scene_textures.h"

#include "load/limits.h"
#include "load/texture_assets.h"

#include <string.h>

// In the order of PwSolidType, with the checker in the place of none.
static const char *const procedures[] = {"checker", "noise", "turbulence", "wood", "marble", NULL};

static const PwSolid solid_defaults[] = {
    [PW_SOLID_NOISE] = {PW_SOLID_NOISE, 4, 0, 1, {{0, 0, 0}, {1, 1, 1}}},
    [PW_SOLID_TURBULENCE] = {PW_SOLID_TURBULENCE, 2, 0, 6, {{0, 0, 0}, {1, 1, 1}}},
    [PW_SOLID_WOOD] = {PW_SOLID_WOOD, 5, 0.7F, 1, {{0.62F, 0.34F, 0.12F}, {0.22F, 0.08F, 0.02F}}},
    [PW_SOLID_MARBLE] =
        {PW_SOLID_MARBLE, 1.3F, 1.1F, 6, {{0.85F, 0.85F, 0.8F}, {0.03F, 0.06F, 0.1F}}},
};

static ImageName name_under(SceneReader *reader, ImageName mapping, const char *key) {
  return (ImageName){doc_get(reader->doc, mapping.node, key),
                     reader_keep(reader, text_format("%s/%s", mapping.path, key))};
}

// Which of the words the node is, or -1 for any other name, which is a file's.
static int built_in(Document *doc, const DocNode *node, const char *what,
                    const char *const *words) {
  const char *name = doc_text(doc, node, what, "");
  for (int i = 0; words[i]; i++)
    if (strcmp(name, words[i]) == 0)
      return i;
  return -1;
}

// `colors` comes with the defaults in it.
static void read_colors(Document *doc, const DocNode *node, const char *what, PwVec3 colors[2]) {
  const DocNode *list = doc_list(FIELD(doc, node, "colors"));
  if (list && doc_count(list) != 2)
    doc_fail(doc, list, "%s has two colours. Write them like [[1, 1, 1], [0, 0, 0]].", what);
  for (int i = 0; i < 2 && doc_count(list) == 2; i++)
    colors[i] = doc_color(doc, doc_item(doc, list, i), "colors", colors[i]);
}

static const PwTexture *read_checker(SceneReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  node = doc_mapping(doc, node, "checker", KEYS("squares", "colors"));
  int squares = doc_integer(FIELD(doc, node, "squares"), (Range){1, MOST_CHECKER_SQUARES}, 8);
  PwVec3 colors[2] = {pw_grey(1), pw_grey(0.05F)};
  read_colors(doc, node, "a checker", colors);
  return doc->failed ? NULL : checker_texture(reader, squares, colors[0], colors[1]);
}

static PwSolid read_solid(Document *doc, const DocNode *node, PwSolidType type) {
  const char *const *const keys[] = {[PW_SOLID_NOISE] = KEYS("scale", "colors"),
                                     [PW_SOLID_TURBULENCE] = KEYS("scale", "colors", "octaves"),
                                     [PW_SOLID_WOOD] = KEYS("scale", "colors", "distortion"),
                                     [PW_SOLID_MARBLE] =
                                         KEYS("scale", "colors", "octaves", "distortion")};
  PwSolid solid = solid_defaults[type];
  node = doc_mapping(doc, node, procedures[type], keys[type]);
  solid.scale = doc_number_in(FIELD(doc, node, "scale"), (Range){1e-6, 1e6}, solid.scale);
  solid.distortion =
      doc_number_in(FIELD(doc, node, "distortion"), (Range){0, 100}, solid.distortion);
  solid.octaves =
      doc_integer(FIELD(doc, node, "octaves"), (Range){1, PW_MAX_OCTAVES}, solid.octaves);
  read_colors(doc, node, procedures[type], solid.colors);
  return solid;
}

static void read_texture(SceneReader *reader, ImageName name, PwMaterial *material) {
  Document *doc = reader->doc;
  const DocNode *word = name.node;
  const DocNode *settings = NULL;
  if (doc_is_mapping(name.node)) {
    if (doc_count(doc_mapping(doc, name.node, "texture", procedures)) > 1)
      doc_fail(doc, name.node, "a material has one texture, but this names %d. Keep one of them.",
               doc_count(name.node));
    word = doc_count(name.node) > 0 ? doc_key_at(doc, name.node, 0) : NULL;
    settings = doc_get(doc, name.node, doc_text(doc, word, "texture", "checker"));
  }
  int procedure = word || !name.node ? built_in(doc, word, "texture", procedures) : 0;
  if (procedure > 0)
    material->maps.solid = read_solid(doc, settings, procedure);
  else if (procedure == 0)
    material->texture = read_checker(reader, settings);
  else if (!doc->failed)
    material->texture = image_texture(reader, name, reader->loaded->scene.encoding);
}

static PwWrapping read_wrap(Document *doc, const DocNode *node) {
  bool pair = doc_is_list(node) && doc_count(node) == 2;
  const char *const *modes = KEYS("repeat", "clamp", "mirror");
  return (PwWrapping){
      doc_choice(doc, pair ? doc_item(doc, node, 0) : node, "wrap", modes, PW_WRAP_REPEAT),
      doc_choice(doc, pair ? doc_item(doc, node, 1) : node, "wrap", modes, PW_WRAP_REPEAT)};
}

static PwMapping read_mapping(Document *doc, const DocNode *node) {
  const DocNode *settings = doc_is_mapping(node)
                                ? doc_mapping(doc, node, "mapping", KEYS("type", "axis", "repeat"))
                                : NULL;
  PwMapping mapping = {
      .type = doc_choice(doc, settings ? doc_get(doc, settings, "type") : node, "mapping",
                         KEYS("uv", "planar", "cylindrical", "spherical", "box"), PW_MAPPING_UV)};
  const DocNode *axis = doc_get(doc, settings, "axis");
  if (axis && (mapping.type == PW_MAPPING_UV || mapping.type == PW_MAPPING_BOX))
    doc_fail(doc, axis,
             "only planar, cylindrical and spherical mapping have an axis. Leave it out.");
  mapping.axis =
      doc_choice(doc, axis, "axis", KEYS("x", "y", "z"), mapping.type == PW_MAPPING_PLANAR ? 2 : 1);
  const DocNode *repeat = doc_get(doc, settings, "repeat");
  bool pair = doc_is_list(repeat) && doc_count(repeat) == 2;
  const Range range = {1e-3, 1e4};
  mapping.repeat.x =
      doc_number_in(doc, pair ? doc_item(doc, repeat, 0) : repeat, "repeat", range, 1);
  mapping.repeat.y =
      doc_number_in(doc, pair ? doc_item(doc, repeat, 1) : repeat, "repeat", range, 1);
  return mapping;
}

static PwRelief read_relief(SceneReader *reader, ImageName material, PwReliefType type) {
  Document *doc = reader->doc;
  bool bump = type == PW_RELIEF_BUMP;
  const char *key = bump ? "bump" : "normal_map";
  const char *amount = bump ? "height" : "strength";
  ImageName name = name_under(reader, material, key);
  PwRelief relief = {type, NULL, bump ? PW_PATTERN_HEIGHT : 1};
  if (doc_is_mapping(name.node)) {
    const DocNode *node = doc_mapping(doc, name.node, key, KEYS("image", amount));
    relief.amount = doc_number_in(FIELD(doc, node, amount), (Range){-1e6, 1e6}, relief.amount);
    name = name_under(reader, name, "image");
    if (!name.node)
      doc_fail(doc, node,
               "%s needs an image. Add 'image:' with a file, or studs, ripples or bricks.", key);
  }
  int pattern = built_in(doc, name.node, key, KEYS("studs", "ripples", "bricks"));
  // The texels are heights or directions, so they are never decoded as light.
  if (!doc->failed)
    relief.texture = pattern >= 0 ? pattern_texture(reader, pattern, type)
                                  : image_texture(reader, name, PW_ENCODING_LINEAR);
  return relief;
}

static void read_cube_faces(SceneReader *reader, ImageName list, PwEnvironment *environment) {
  Document *doc = reader->doc;
  if (doc_count(list.node) != PW_CUBE_FACES)
    doc_fail(doc, list.node, "a cube has 6 faces, not %d. List +x, -x, +y, -y, +z and -z.",
             doc_count(list.node));
  for (int i = 0; i < PW_CUBE_FACES && !doc->failed; i++) {
    ImageName name = {doc_item(doc, list.node, i),
                      reader_keep(reader, text_format("%s/%d", list.path, i))};
    environment->faces[i] = image_texture(reader, name, reader->loaded->scene.encoding);
  }
}

static PwEnvironment read_environment(SceneReader *reader, ImageName name) {
  Document *doc = reader->doc;
  const DocNode *node = doc_mapping(doc, name.node, "environment", KEYS("sphere", "cube", "color"));
  if (!node)
    return (PwEnvironment){0};
  bool cube = doc_get(doc, node, "cube") != NULL;
  if (cube == (doc_get(doc, node, "sphere") != NULL))
    doc_fail(doc, node,
             "an environment is either a sphere or a cube. Write one, like {cube: sky}.");
  PwEnvironment environment = {.type = cube ? PW_ENVIRONMENT_CUBE : PW_ENVIRONMENT_SPHERE,
                               .color = doc_color(FIELD(doc, node, "color"), pw_grey(1))};
  const char *key = cube ? "cube" : "sphere";
  name = name_under(reader, name, key);
  if (cube && doc_is_list(name.node))
    read_cube_faces(reader, name, &environment);
  else if (built_in(doc, name.node, key, KEYS("sky")) == 0)
    sky_textures(reader, &environment);
  else if (cube)
    cross_textures(reader, name, &environment);
  else
    environment.faces[0] = image_texture(reader, name, reader->loaded->scene.encoding);
  return environment;
}

void read_material_maps(SceneReader *reader, const DocNode *node, const char *path,
                        PwMaterial *material) {
  Document *doc = reader->doc;
  ImageName whole = {node, path};
  PwMaps *maps = &material->maps;
  read_texture(reader, name_under(reader, whole, "texture"), material);
  material->wrap = read_wrap(doc, doc_get(doc, node, "wrap"));

  const DocNode *bump = doc_get(doc, node, "bump");
  const DocNode *normal_map = doc_get(doc, node, "normal_map");
  if (bump && normal_map)
    doc_fail(doc, normal_map, "bump and normal_map both set the normal. Keep one of them.");
  if (bump || normal_map)
    maps->relief = read_relief(reader, whole, bump ? PW_RELIEF_BUMP : PW_RELIEF_NORMAL);

  const DocNode *mapping = doc_get(doc, node, "mapping");
  maps->mapping = read_mapping(doc, mapping);
  if (mapping && !material->texture && !maps->relief.texture)
    doc_fail(doc, mapping,
             "mapping places an image, and this material has none%s. Add a texture, bump or "
             "normal_map, or leave it out.",
             maps->solid.type != PW_SOLID_NONE ? ": a solid texture needs no uv" : "");

  maps->environment = read_environment(reader, name_under(reader, whole, "environment"));
  // Unless told otherwise, what is mirrored is not scattered as well.
  PwVec3 mirrored = maps->environment.color;
  material->diffuse =
      pw_scale(material->diffuse, pw_max(1 - pw_component(mirrored, pw_longest_axis(mirrored)), 0));
  maps->any = mapping || maps->solid.type != PW_SOLID_NONE || maps->relief.texture ||
              maps->environment.type != PW_ENVIRONMENT_NONE;
}

bool material_is_painted(const PwMaterial *material) {
  return material->texture || material->maps.solid.type != PW_SOLID_NONE;
}
