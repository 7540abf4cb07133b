// The images that materials use, each made once and kept in the cache.
#ifndef APP_LOAD_TEXTURE_ASSETS_H
#define APP_LOAD_TEXTURE_ASSETS_H

#include "load/scene_reader.h"
#include "texturing/relief.h"

// An image file that the document names. If it cannot be read, there is a warning and a stand-in.
typedef struct {
  const DocNode *node; // its name
  const char *path;    // where that is in the document
} ImageName;

// NULL if the node is not a name.
const PwTexture *image_texture(SceneReader *reader, ImageName name, PwEncoding encoding);
const PwTexture *checker_texture(SceneReader *reader, int squares, PwVec3 first, PwVec3 second);
const PwTexture *pattern_texture(SceneReader *reader, PwPattern pattern, PwReliefType type);

// These fill in the faces that the environment's type needs.
void sky_textures(SceneReader *reader, PwEnvironment *environment);
// From one picture of the unfolded cube, four faces wide and three high.
void cross_textures(SceneReader *reader, ImageName name, PwEnvironment *environment);

#endif
