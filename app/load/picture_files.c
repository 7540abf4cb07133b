// Image files, through SDL_image.
#include "load/picture.h"

#include "base/memory.h"
#include "load/limits.h"
#include "load/picture_headers.h"
#include "texturing/texturing.h"

#include <SDL_image.h>
#include <limits.h>
#include <pthread.h>

// SDL_image sets each codec up when it is first used, and some of its readers keep static state.
static pthread_mutex_t codec_lock = PTHREAD_MUTEX_INITIALIZER;

static void copy_surface(SDL_Surface *surface, Picture *picture) {
  // By way of RGBA, because converting straight to RGB would keep a colour key's pixels out.
  SDL_Surface *rgba = SDL_ConvertSurfaceFormat(surface, SDL_PIXELFORMAT_RGBA32, 0);
  require_memory(rgba != NULL);
  picture->size = (PwSize){rgba->w, rgba->h};
  picture->rgb = NEW_ARRAY(uint8_t, 3 * pw_pixel_count(picture->size));
  uint8_t *out = picture->rgb;
  for (int y = 0; y < rgba->h; y++) {
    const uint8_t *in = (const uint8_t *)rgba->pixels + (size_t)y * (size_t)rgba->pitch;
    for (int x = 0; x < rgba->w; x++, in += 4, out += 3)
      memcpy(out, in, 3);
  }
  SDL_FreeSurface(rgba);
}

// SDL_image hands over a CMYK JPEG's four inks as they are stored: each as the light that it
// leaves.
static void mix_inks(SDL_Surface *surface) {
  for (int y = 0; y < surface->h; y++) {
    uint8_t *inks = (uint8_t *)surface->pixels + (size_t)y * (size_t)surface->pitch;
    for (int x = 0; x < surface->w; x++, inks += 4) {
      Uint32 mixed = SDL_MapRGB(surface->format, (Uint8)(inks[0] * inks[3] / 255),
                                (Uint8)(inks[1] * inks[3] / 255), (Uint8)(inks[2] * inks[3] / 255));
      memcpy(inks, &mixed, sizeof mixed);
    }
  }
}

static SDL_Surface *decode_surface(const char *name, Bytes bytes) {
  Bytes opaque = png_without_transparency(bytes);
  Bytes file = opaque.data ? opaque : bytes;
  SDL_RWops *stream = file.size <= INT_MAX ? SDL_RWFromConstMem(file.data, (int)file.size) : NULL;
  pthread_mutex_lock(&codec_lock);
  SDL_Surface *surface = stream ? IMG_LoadTyped_RW(stream, 1, path_extension(name)) : NULL;
  pthread_mutex_unlock(&codec_lock);
  if (surface && is_jpeg(bytes) && surface->format->BytesPerPixel == 4 && surface->format->Amask)
    mix_inks(surface);
  free(opaque.data);
  return surface;
}

bool picture_decode(const char *name, Bytes bytes, Picture *picture, Problem *problem) {
  PromisedSize size = picture_promised_size(name, bytes);
  if (!check_image_size(size.width, size.height, IN_FILE(name), problem))
    return false;
  SDL_Surface *surface = decode_surface(name, bytes);
  if (!surface)
    return FAIL(problem, IN_FILE(name), "cannot read it as an image: %s. Save it as PNG or JPEG.",
                bytes.size > 0 ? IMG_GetError() : "it is empty");
  bool ok = check_image_size(surface->w, surface->h, IN_FILE(name), problem);
  if (ok)
    copy_surface(surface, picture);
  SDL_FreeSurface(surface);
  return ok;
}

bool picture_write_png(const char *path, const Picture *picture, Problem *problem) {
  // Encoded in memory, because SDL_image does not notice a write that fails.
  PwSize size = picture->size;
  size_t room = 5 * pw_pixel_count(size) + 2 * (size_t)size.height + 4096;
  char *encoded = NEW_ARRAY(char, room);
  SDL_RWops *stream = SDL_RWFromMem(encoded, (int)room);
  SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormatFrom(
      picture->rgb, size.width, size.height, 24, 3 * size.width, SDL_PIXELFORMAT_RGB24);
  require_memory(stream && surface);
  pthread_mutex_lock(&codec_lock);
  bool made = IMG_SavePNG_RW(surface, stream, 0) == 0;
  pthread_mutex_unlock(&codec_lock);
  bool ok = made ? file_write(path, encoded, (size_t)SDL_RWtell(stream), problem)
                 : FAIL(problem, IN_FILE(path), "cannot make a PNG: %s. Try .npy instead.",
                        IMG_GetError());
  SDL_FreeSurface(surface);
  SDL_RWclose(stream);
  free(encoded);
  return ok;
}
