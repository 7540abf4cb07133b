// From assimp's scene to our meshes and parts.
#include "load/model.h"

#include "common/weld.h"
#include "load/limits.h"
#include "modelview/modelview.h"

#include <assimp/cimport.h>
#include <assimp/material.h>
#include <assimp/scene.h>

typedef struct {
  Asset *asset;
  const struct aiScene *import;
  const char *path;
  Problem *problem;
  float full_color; // what stands for 1 in a vertex colour
} Reader;

// OBJ and OFF files write colours from 0 to 1 or from 0 to 255, and do not say which.
static float full_color_of(const struct aiScene *import, const char *path) {
  bool says = path_has_extension(path, "gltf") || path_has_extension(path, "glb");
  for (unsigned i = 0; !says && i < import->mNumMeshes; i++) {
    const struct aiColor4D *colors = import->mMeshes[i]->mColors[0];
    for (unsigned k = 0; colors && k < import->mMeshes[i]->mNumVertices; k++)
      if (colors[k].r > 2 || colors[k].g > 2 || colors[k].b > 2)
        return 255;
  }
  return 1;
}

static PwVec3 vec3_of(struct aiVector3D v) {
  return (PwVec3){v.x, v.y, v.z};
}

static const struct aiVector3D *uvs_of(const Reader *reader, const struct aiMesh *source) {
  int set = 0;
  if (source->mMaterialIndex < reader->import->mNumMaterials)
    aiGetMaterialIntegerArray(reader->import->mMaterials[source->mMaterialIndex],
                              AI_MATKEY_UVWSRC_DIFFUSE(0), &set, NULL);
  bool usable = set > 0 && set < AI_MAX_NUMBER_OF_TEXTURECOORDS && source->mTextureCoords[set];
  return source->mTextureCoords[usable ? set : 0];
}

static bool copy_vertices(const Reader *reader, const struct aiMesh *source, PwMesh *mesh) {
  const struct aiVector3D *uvs = uvs_of(reader, source);
  bool any_normal = false;
  for (uint32_t i = 0; i < mesh->vertex_count; i++) {
    mesh->positions[i] = vec3_of(source->mVertices[i]);
    bool finite = pw_is_finite(mesh->positions[i]);
    // Exporters write NaN for the normal of a face without area. Shading makes do without one.
    if (source->mNormals && pw_is_finite(vec3_of(source->mNormals[i]))) {
      mesh->normals[i] = vec3_of(source->mNormals[i]);
      any_normal = any_normal || !pw_is_zero(mesh->normals[i]);
    }
    if (uvs) {
      mesh->uvs[i] = (PwVec2){uvs[i].x, uvs[i].y};
      finite = finite && isfinite(uvs[i].x) && isfinite(uvs[i].y);
    }
    if (source->mColors[0]) {
      struct aiColor4D color = source->mColors[0][i];
      mesh->colors[i] = (PwVec3){color.r / reader->full_color, color.g / reader->full_color,
                                 color.b / reader->full_color};
      finite = finite && pw_is_finite(mesh->colors[i]);
    }
    if (!finite)
      return FAIL(reader->problem, IN_FILE(reader->path),
                  "a vertex has a number that is not finite. Correct or remove that vertex.");
  }
  if (!any_normal) {
    free(mesh->normals);
    mesh->normals = NULL;
  }
  return true;
}

static bool copy_faces(const Reader *reader, const struct aiMesh *source, PwMesh *mesh) {
  uint32_t used = 0;
  mesh->face_count = 0;
  for (unsigned i = 0; i < source->mNumFaces; i++) {
    const struct aiFace *face = &source->mFaces[i];
    if (face->mNumIndices > PW_MAX_FACE_CORNERS)
      return FAIL(reader->problem, IN_FILE(reader->path),
                  "face %u has %u corners. Split it into faces of at most %d.", i,
                  face->mNumIndices, PW_MAX_FACE_CORNERS);
    for (unsigned k = 0; k < face->mNumIndices; k++) {
      if (face->mIndices[k] >= mesh->vertex_count)
        return FAIL(reader->problem, IN_FILE(reader->path),
                    "face %u uses vertex %u, but there are only %u. Correct the index.", i,
                    face->mIndices[k], mesh->vertex_count);
      mesh->corners[used++] = face->mIndices[k];
    }
    if (face->mNumIndices > 0)
      mesh->face_starts[++mesh->face_count] = used;
  }
  // Vertices without any faces are a point cloud.
  for (uint32_t i = 0; source->mNumFaces == 0 && i < mesh->vertex_count; i++) {
    mesh->corners[i] = i;
    mesh->face_starts[++mesh->face_count] = i + 1;
  }
  return true;
}

static bool read_mesh(const Reader *reader, const struct aiMesh *source) {
  uint64_t faces = source->mNumFaces > 0 ? source->mNumFaces : source->mNumVertices;
  uint64_t corners = source->mNumFaces > 0 ? 0 : faces;
  for (unsigned i = 0; source->mFaces && i < source->mNumFaces; i++)
    corners += source->mFaces[i].mNumIndices;
  if (faces > MOST_FACES || corners > MOST_CORNERS)
    return FAIL(reader->problem, IN_FILE(reader->path),
                "it has more than %d faces. Simplify it first.", MOST_FACES);
  if ((source->mNumFaces > 0 && !source->mFaces) ||
      (source->mNumVertices > 0 && !source->mVertices))
    return FAIL(reader->problem, IN_FILE(reader->path),
                "it lacks faces or vertices that it promises. Export it again.");

  PwMesh *mesh = asset_add_mesh(reader->asset);
  require_memory(pw_mesh_create(mesh, (PwMeshLayout){.vertices = source->mNumVertices,
                                                     .faces = (uint32_t)faces,
                                                     .corners = (uint32_t)corners,
                                                     .normals = source->mNormals != NULL,
                                                     .uvs = uvs_of(reader, source) != NULL,
                                                     .colors = source->mColors[0] != NULL}));
  return copy_vertices(reader, source, mesh) && copy_faces(reader, source, mesh);
}

// glTF says that a mirroring node keeps its fronts outside, so such a part gets a reversed copy.
static const PwMesh *reversed_copy(Asset *asset, const PwMesh *mesh) {
  PwMesh *copy = asset_add_mesh(asset);
  require_memory(pw_mesh_copy(copy, mesh));
  pw_mesh_reverse(copy);
  return copy;
}

static void add_part(const Reader *reader, const struct aiNode *node, unsigned mesh,
                     PwMat4 matrix) {
  Asset *asset = reader->asset;
  unsigned material = reader->import->mMeshes[mesh]->mMaterialIndex;
  bool own = material < asset->materials.count && asset->materials.items[material].name;
  LIST_ADD(asset->parts, (ModelPart){.name = model_name(asset, &node->mName),
                                     .mesh = asset->meshes.items[mesh],
                                     .material = own ? (int)material : -1,
                                     .model_from_part = matrix});
}

static bool read_parts(const Reader *reader, const struct aiNode *node, PwMat4 parent, int depth) {
  if (depth > DEEPEST_MODEL_NODE || reader->asset->parts.count > MOST_OBJECTS)
    return FAIL(reader->problem, IN_FILE(reader->path),
                "it has too many nodes, or they nest too deep. Flatten it first.");
  const struct aiMatrix4x4 *m = &node->mTransformation;
  PwMat4 matrix = pw_multiply(parent, (PwMat4){{{m->a1, m->a2, m->a3, m->a4},
                                                {m->b1, m->b2, m->b3, m->b4},
                                                {m->c1, m->c2, m->c3, m->c4},
                                                {0, 0, 0, 1}}});
  if (!isfinite(pw_determinant3(matrix)) || !pw_is_finite(pw_column(&matrix, 3)))
    return FAIL(reader->problem, IN_FILE(reader->path),
                "a node's transform is not finite. Correct that node.");
  for (unsigned i = 0; i < node->mNumMeshes; i++)
    if (node->mMeshes[i] < reader->import->mNumMeshes &&
        reader->asset->meshes.items[node->mMeshes[i]]->face_count > 0)
      add_part(reader, node, node->mMeshes[i], matrix);
  for (unsigned i = 0; i < node->mNumChildren; i++)
    if (!read_parts(reader, node->mChildren[i], matrix, depth + 1))
      return false;
  return true;
}

// Nodes can use one mesh many times over.
static uint64_t faces_of_parts(const Asset *asset) {
  uint64_t faces = 0;
  for (size_t i = 0; i < asset->parts.count; i++)
    faces += asset->parts.items[i].mesh->face_count;
  return faces;
}

static void finish_meshes(Asset *asset, ModelRequest request) {
  for (size_t i = 0; i < asset->meshes.count; i++) {
    PwMesh *mesh = asset->meshes.items[i];
    mesh->weighting = request.weighting;
    require_memory(pw_weld(mesh) &&
                   (mesh->normals || pw_derive_normals(mesh, request.crease_degrees)));
  }
  for (size_t i = 0; i < asset->parts.count; i++) {
    ModelPart *part = &asset->parts.items[i];
    if (pw_determinant3(part->model_from_part) < 0)
      part->mesh = reversed_copy(asset, part->mesh);
  }
}

bool model_load(Asset *asset, ModelRequest request, Problem *problem) {
  const struct aiScene *import = model_import(asset, request.path, problem);
  bool ok = import != NULL;
  if (import) {
    Reader reader = {asset, import, request.path, problem, full_color_of(import, request.path)};
    model_read_materials(asset, import, request);
    for (unsigned i = 0; ok && i < import->mNumMeshes; i++)
      ok = read_mesh(&reader, import->mMeshes[i]);
    ok = ok && (!import->mRootNode || read_parts(&reader, import->mRootNode, pw_identity(), 0));
    aiReleaseImport(import); // before welding, which needs memory of its own
  }
  if (ok && asset->parts.count == 0)
    ok = FAIL(problem, IN_FILE(request.path),
              "it holds nothing to draw. Export it again with its faces.");
  if (ok && faces_of_parts(asset) > MOST_FACES)
    ok = FAIL(problem, IN_FILE(request.path), "it has more than %d faces. Simplify it first.",
              MOST_FACES);
  if (ok)
    finish_meshes(asset, request);
  return_freed_memory();
  return ok;
}
