// Draws a scene with OSMesa. OpenGL gets only the scene's own numbers: the matrices, clipping, mip
// pyramid and filtering are all its own. This is a header because only oracle programs link Mesa.
#ifndef TESTS_ORACLE_MESA_H
#define TESTS_ORACLE_MESA_H

#include "oracle/random_scene.h"

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

typedef enum {
  MESA_NUMBERS,   // each primitive's number plus 1 in red, given as a vertex colour
  MESA_GOURAUD,   // OpenGL's built-in lighting, which has Blinn's highlight
  MESA_PER_PIXEL, // the shader below
} MesaMode;

typedef struct {
  MesaMode mode;
  PwCull cull;
  bool blinn;
  GLint filter; // for minifying
} MesaSettings;

// Row 0 is at the bottom.
typedef struct {
  uint8_t (*colors)[4];
  float *depths;
} MesaPicture;

static const char *const mesa_vertex_shader = "#version 120\n"
                                              "varying vec3 position, normal, tint;\n"
                                              "varying vec2 uv;\n"
                                              "void main() {\n"
                                              "  position = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
                                              "  normal = normalize(gl_NormalMatrix * gl_Normal);\n"
                                              "  tint = gl_Color.rgb;\n"
                                              "  uv = gl_MultiTexCoord0.st;\n"
                                              "  gl_Position = ftransform();\n"
                                              "}\n";

static const char *const mesa_fragment_shader =
    "#version 120\n"
    "varying vec3 position, normal, tint;\n"
    "varying vec2 uv;\n"
    "uniform sampler2D image;\n"
    "uniform bool textured, blinn, orthographic;\n"
    "void main() {\n"
    "  vec3 n = normalize(gl_FrontFacing ? normal : -normal);\n"
    "  vec3 v = orthographic ? vec3(0, 0, 1) : normalize(-position);\n"
    "  vec3 matte = gl_LightModel.ambient.rgb * gl_FrontMaterial.ambient.rgb;\n"
    "  vec3 gloss = vec3(0);\n"
    "  for (int i = 0; i < 2; i++) {\n"
    "    vec4 light = gl_LightSource[i].position;\n"
    "    vec3 l = normalize(light.xyz - light.w * position);\n"
    "    float lobe = blinn ? dot(n, normalize(l + v)) : dot(reflect(-l, n), v);\n"
    "    matte += gl_FrontLightProduct[i].diffuse.rgb * max(dot(n, l), 0.0);\n"
    "    if (dot(n, l) > 0.0 && lobe > 0.0)\n"
    "      gloss += gl_FrontLightProduct[i].specular.rgb * pow(lobe, gl_FrontMaterial.shininess);\n"
    "  }\n"
    "  vec3 texel = textured ? texture2D(image, uv).rgb : vec3(1);\n"
    "  gl_FragColor = vec4(texel * tint * matte + gloss, 1);\n"
    "}\n";

static struct {
  OSMesaContext context;
  GLuint program;
  PwSize size;
  MesaPicture picture;
} mesa;

static inline void mesa_add_shader(GLenum type, const char *source) {
  GLuint shader = glCreateShader(type);
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);
  glAttachShader(mesa.program, shader);
  glDeleteShader(shader);
}

static inline void mesa_open(PwSize size, const char *vertex_source, const char *fragment_source) {
  mesa.size = size;
  mesa.picture.colors = allocate_or_exit(pw_pixel_count(size), sizeof *mesa.picture.colors);
  mesa.picture.depths = NEW_ARRAY(float, pw_pixel_count(size));
  mesa.context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
  assert_true(OSMesaMakeCurrent(mesa.context, mesa.picture.colors, GL_UNSIGNED_BYTE, size.width,
                                size.height));
  mesa.program = glCreateProgram();
  mesa_add_shader(GL_VERTEX_SHADER, vertex_source);
  mesa_add_shader(GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(mesa.program);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_NORMALIZE);
  glDisable(GL_DITHER);
}

static inline void mesa_close(void) {
  glDeleteProgram(mesa.program);
  OSMesaDestroyContext(mesa.context);
  free(mesa.picture.colors);
  free(mesa.picture.depths);
}

// Where one of our pixels is in Mesa's picture.
static inline size_t mesa_index(size_t index) {
  PwPixel pixel = pw_pixel_at(mesa.size, index);
  return pw_pixel_index(mesa.size, (PwPixel){pixel.x, mesa.size.height - 1 - pixel.y});
}

static inline void mesa_switch(GLenum feature, bool on) {
  (on ? glEnable : glDisable)(feature);
}

static inline void mesa_set_camera(const Soup *soup) {
  const PwCamera *camera = &soup->scene.camera;
  bool perspective = camera->projection == PW_PERSPECTIVE;
  double top =
      perspective ? camera->near * tan(camera->fov_degrees * M_PI / 360) : camera->height / 2;
  double right = top * mesa.size.width / mesa.size.height;
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  (perspective ? glFrustum : glOrtho)(-right, right, -top, top, camera->near, camera->far);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  glRotatef(-soup->pitch, 1, 0, 0);
  glRotatef(-soup->yaw, 0, 1, 0);
  glTranslatef(-camera->eye.x, -camera->eye.y, -camera->eye.z);
  glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, perspective);
}

#define MESA_VEC4(v, w) ((const GLfloat[]){(v).x, (v).y, (v).z, w})

static inline void mesa_set_lighting(const Soup *soup) {
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
  glLightModelfv(GL_LIGHT_MODEL_AMBIENT, MESA_VEC4(soup->scene.ambient, 1));
  for (GLenum i = 0; i < SOUP_LIGHTS; i++) {
    const PwLight *light = &soup->lights[i];
    bool point = light->type == PW_LIGHT_POINT;
    PwVec3 position = point ? light->position : pw_negate(light->direction);
    glEnable(GL_LIGHT0 + i);
    glLightfv(GL_LIGHT0 + i, GL_POSITION, MESA_VEC4(position, point));
    glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, MESA_VEC4(light->color, 1));
    glLightfv(GL_LIGHT0 + i, GL_SPECULAR, MESA_VEC4(light->color, 1));
  }
  glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, MESA_VEC4(soup->material.ambient, 1));
  glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, MESA_VEC4(soup->material.diffuse, 1));
  glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, MESA_VEC4(soup->material.specular, 1));
  glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, soup->material.shininess);
}

static inline void mesa_set_texture(const PwMaterial *material, GLint filter, GLint format) {
  static const GLint wraps[] = {[PW_WRAP_REPEAT] = GL_REPEAT,
                                [PW_WRAP_CLAMP] = GL_CLAMP_TO_EDGE,
                                [PW_WRAP_MIRROR] = GL_MIRRORED_REPEAT};
  const PwImage *image = &material->texture->levels[0];
  glTexImage2D(GL_TEXTURE_2D, 0, format, image->width, image->height, 0, GL_RGB, GL_FLOAT,
               image->texels);
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? filter : GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[material->wrap.u]);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wraps[material->wrap.v]);
}

// Each object is a child of the last, so the matrix is never popped.
static inline void mesa_draw_object(const Soup *soup, int index, MesaMode mode) {
  const PwTransform *scale = &soup->transforms[index][0];
  const PwTransform *turn = &soup->transforms[index][1];
  const PwTransform *move = &soup->transforms[index][2];
  glTranslatef(move->vector.x, move->vector.y, move->vector.z);
  glRotatef(turn->degrees, turn->vector.x, turn->vector.y, turn->vector.z);
  glScalef(scale->vector.x, scale->vector.y, scale->vector.z);

  const PwMesh *mesh = &soup->meshes[index];
  glBegin(GL_TRIANGLES);
  for (uint32_t i = 0; i < mesh->vertex_count; i++) {
    if (mode == MESA_NUMBERS)
      glColor3ub((GLubyte)(1 + index * SOUP_TRIANGLES_EACH + i / 3), 0, 0);
    else if (mode == MESA_PER_PIXEL)
      glColor4fv(MESA_VEC4(mesh->colors[i], 1));
    glNormal3f(mesh->normals[i].x, mesh->normals[i].y, mesh->normals[i].z);
    glTexCoord2f(mesh->uvs[i].x, mesh->uvs[i].y);
    glVertex4fv(MESA_VEC4(mesh->positions[i], 1));
  }
  glEnd();
}

// The picture lasts until the next call.
static inline MesaPicture mesa_draw(const Soup *soup, MesaSettings settings) {
  _Static_assert(SOUP_OBJECTS * SOUP_TRIANGLES_EACH < 255, "a primitive's number must fit a byte");
  bool textured = soup->material.texture != NULL;
  mesa_set_camera(soup);
  mesa_set_lighting(soup);
  if (textured)
    mesa_set_texture(&soup->material, settings.filter, GL_RGBA32F);
  mesa_switch(GL_TEXTURE_2D, textured);
  mesa_switch(GL_LIGHTING, settings.mode == MESA_GOURAUD);
  mesa_switch(GL_CULL_FACE, settings.cull != PW_CULL_NONE);
  glCullFace(settings.cull == PW_CULL_FRONT ? GL_FRONT : GL_BACK);
  glUseProgram(settings.mode == MESA_PER_PIXEL ? mesa.program : 0);
  if (settings.mode == MESA_PER_PIXEL) {
    glUniform1i(glGetUniformLocation(mesa.program, "textured"), textured);
    glUniform1i(glGetUniformLocation(mesa.program, "blinn"), settings.blinn);
    glUniform1i(glGetUniformLocation(mesa.program, "orthographic"),
                soup->scene.camera.projection == PW_ORTHOGRAPHIC);
  }

  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  for (int i = 0; i < SOUP_OBJECTS; i++)
    mesa_draw_object(soup, i, settings.mode);
  glFinish();
  glReadPixels(0, 0, mesa.size.width, mesa.size.height, GL_DEPTH_COMPONENT, GL_FLOAT,
               mesa.picture.depths);
  assert_int_equal(glGetError(), GL_NO_ERROR);
  return mesa.picture;
}

#endif
