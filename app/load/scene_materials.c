// A scene's materials.
#include "load/scene_textures.h"
#include "shading/shading.h"

int add_material(SceneReader *reader, PwMaterial material, const char *path) {
  LIST_ADD(reader->loaded->materials, material);
  LIST_ADD(reader->loaded->material_paths, path);
  return (int)reader->loaded->materials.count - 1;
}

static void read_highlight(Document *doc, const DocNode *node, PwMaterial *material) {
  int finish = doc_choice(FIELD(doc, node, "finish"), pw_finish_names, -1);
  if (finish >= 0) {
    material->specular = pw_grey(pw_finish(finish).specular);
    material->shininess = pw_finish(finish).shininess;
  }
  material->specular = doc_color(FIELD(doc, node, "specular"), material->specular);
  material->shininess =
      doc_number_in(FIELD(doc, node, "shininess"), (Range){0, 1e6}, material->shininess);
  material->roughness = doc_number_in(FIELD(doc, node, "roughness"), (Range){0.001, 1}, 0);

  // A roughness with nothing to reflect is taken to be plastic's.
  const DocNode *f0 = doc_get(doc, node, "f0");
  material->has_f0 = f0 || (material->roughness > 0 && pw_is_zero(material->specular));
  material->f0 = doc_color(doc, f0, "f0", pw_grey(0.04F));
  if (pw_component(material->f0, pw_longest_axis(material->f0)) > 1)
    doc_fail(doc, f0, "f0 is the share of light reflected head on. Keep it from 0 to 1.");
}

static int read_material(SceneReader *reader, const DocNode *node, const char *name,
                         const char *path) {
  Document *doc = reader->doc;
  node = doc_mapping(doc, node, "a material",
                     KEYS("diffuse", "ambient", "specular", "shininess", TEXTURE_KEYS, "opacity",
                          "reflect", "transmit", "ior", "finish", "pigment", "roughness", "f0",
                          "gloss", "emission"));
  PwMaterial material = default_material();
  material.name = name;
  read_material_maps(reader, node, path, &material);
  material.transparency = 1 - doc_number_in(FIELD(doc, node, "opacity"), (Range){0, 1}, 1);
  material.reflect = doc_number_in(FIELD(doc, node, "reflect"), (Range){0, 1}, 0);
  material.transmit = doc_number_in(FIELD(doc, node, "transmit"), (Range){0, 1}, 0);
  material.ior = doc_number_in(FIELD(doc, node, "ior"), (Range){0.01, 100}, material.ior);
  material.gloss = doc_number_in(FIELD(doc, node, "gloss"), (Range){0, 80}, 0);
  material.emission = doc_color(FIELD(doc, node, "emission"), pw_grey(0));
  read_highlight(doc, node, &material);
  // Unless told otherwise, a texture keeps its own colours, and glass and mirrors are clear.
  PwVec3 plain = pw_scale(material_is_painted(&material) ? pw_grey(1) : material.diffuse,
                          fmaxf(1 - material.reflect - material.transmit, 0));
  int pigment = doc_choice(FIELD(doc, node, "pigment"), pw_pigment_names, -1);
  material.diffuse =
      doc_color(FIELD(doc, node, "diffuse"), pigment < 0 ? plain : pw_pigment(pigment));
  material.ambient = doc_color(FIELD(doc, node, "ambient"), material.diffuse);
  return add_material(reader, material, path);
}

void read_materials(SceneReader *reader, const DocNode *materials) {
  Document *doc = reader->doc;
  add_material(reader, default_material(), NULL);
  materials = doc_mapping(doc, materials, "materials", NULL);
  for (int i = 0; !doc->failed && i < doc_count(materials); i++) {
    const char *name =
        reader_keep(reader, text_copy(doc_text(doc, doc_key_at(doc, materials, i), "a key", "")));
    const char *path = reader_keep(reader, text_format("materials/#%d", i));
    read_material(reader, doc_at_path(doc, path, false), name, path);
    reader->named_materials++;
  }
}

int read_material_use(SceneReader *reader, const DocNode *node, const char *path) {
  Document *doc = reader->doc;
  if (doc_is_mapping(node))
    return read_material(reader, node, "its own",
                         reader_keep(reader, text_format("%s/material", path)));
  const char *name = doc_text(doc, node, "material", NULL);
  if (!name)
    return 0;
  const char **names = NEW_ARRAY(const char *, (size_t)reader->named_materials + 1);
  for (int i = 0; i < reader->named_materials; i++)
    names[i] = reader->loaded->materials.items[i + 1].name;
  int found = find_choice(name, names);
  if (found < 0)
    doc_fail(doc, node, "there is no material '%s'. %s", name,
             names[0] ? advise_choice(name, names).text : "Define it under 'materials:'.");
  free(names);
  return found + 1;
}

void warn_of_unplaced_relief(SceneReader *reader) {
  LoadedScene *loaded = reader->loaded;
  for (size_t i = 0; i < loaded->nodes.count && !reader->doc->failed; i++) {
    const PwNode *node = &loaded->nodes.items[i];
    const PwMaps *maps = node->mesh ? &loaded->materials.items[node->material].maps : NULL;
    if (!maps || node->mesh->uvs || !maps->relief.texture || maps->mapping.type != PW_MAPPING_UV)
      continue;
    const char *path = loaded->material_paths.items[node->material];
    const DocNode *material = path ? doc_at_path(reader->doc, path, false) : NULL;
    text_list_add(&loaded->warnings,
                  text_format("%s:%d: '%s' has no uvs, so this %s map does nothing to it. Give the "
                              "mesh uvs, or the material a mapping such as 'mapping: box'.",
                              reader->doc->path, doc_place(reader->doc, material).line, node->name,
                              maps->relief.type == PW_RELIEF_BUMP ? "bump" : "normal"));
    return;
  }
}
