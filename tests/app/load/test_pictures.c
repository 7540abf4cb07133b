// Each kind of image file gives its true colours. Alpha is ignored.
#include "base/memory.h"
#include "load/picture.h"
#include "support/check.h"

#include <string.h>

#define BYTES(literal) ((Bytes){(char *)(literal), sizeof(literal) - 1})
#define LITERAL(literal)                                                                           \
  { (char *)(literal), sizeof(literal) - 1 }

typedef struct {
  char data[512];
  size_t size;
} File;

static void put(File *file, Bytes bytes) {
  memcpy(file->data + file->size, bytes.data, bytes.size);
  file->size += bytes.size;
}

static void put_word(File *file, uint32_t word) {
  for (int shift = 24; shift >= 0; shift -= 8)
    file->data[file->size++] = (char)(word >> shift & 0xFF);
}

static void put_chunk(File *file, const char *type, Bytes data) {
  put_word(file, (uint32_t)data.size);
  size_t start = file->size;
  put(file, (Bytes){(char *)type, 4});
  put(file, data);
  uint32_t crc = UINT32_MAX;
  for (size_t i = start; i < file->size; i++) {
    crc ^= (unsigned char)file->data[i];
    for (int bit = 0; bit < 8; bit++)
      crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
  }
  put_word(file, ~crc);
}

typedef struct {
  char type, bits;
  Bytes row, palette, transparency; // the row is three pixels, after its filter's zero
  const char *rgb;
} Png;

// The row goes in one uncompressed block.
static File png_file(Png png) {
  File pixels = {{0x78, 1, 1, (char)png.row.size, 0, (char)~png.row.size, (char)0xFF}, 7};
  put(&pixels, png.row);
  uint32_t low = 1;
  uint32_t high = 0;
  for (size_t i = 0; i < png.row.size; i++)
    high += low += (unsigned char)png.row.data[i];
  put_word(&pixels, high % 65521 << 16 | low);
  File file = {"\x89PNG\r\n\x1A\n", 8};
  put_chunk(&file, "IHDR",
            (Bytes){(char[]){0, 0, 0, 3, 0, 0, 0, 1, png.bits, png.type, 0, 0, 0}, 13});
  if (png.palette.data)
    put_chunk(&file, "PLTE", png.palette);
  if (png.transparency.data)
    put_chunk(&file, "tRNS", png.transparency);
  put_chunk(&file, "IDAT", (Bytes){pixels.data, pixels.size});
  put_chunk(&file, "IEND", BYTES(""));
  return file;
}

static void assert_starts(const char *name, Bytes bytes, const char *rgb, int tolerance) {
  Picture picture;
  Problem problem;
  if (!picture_decode(name, bytes, &picture, &problem))
    fail_msg("%s", problem.text);
  for (int i = 0; i < 9; i++)
    assert_near(picture.rgb[i], (unsigned char)rgb[i], tolerance);
  free(picture.rgb);
}

TEST(png_may_be_grey_paletted_deep_or_transparent) {
  enum { GREY = 0, COLOR = 2, PALETTE = 3, GREY_ALPHA = 4, COLOR_ALPHA = 6 };
  static const Png cases[] = {
      {GREY, 1, LITERAL("\0\xA0"), .rgb = "\xFF\xFF\xFF\0\0\0\xFF\xFF\xFF"},
      {GREY, 4, LITERAL("\0\x34\x50"), .rgb = "333DDDUUU"},
      {GREY, 8, LITERAL("\0abc"), .rgb = "aaabbbccc"},
      {GREY, 8, LITERAL("\0abc"), .transparency = LITERAL("\0b"), .rgb = "aaabbbccc"},
      {GREY, 16, LITERAL("\0aabbcc"), .rgb = "aaabbbccc"},
      {GREY_ALPHA, 8, LITERAL("\0a\0b!c~"), .rgb = "aaabbbccc"},
      {GREY_ALPHA, 16, LITERAL("\0aa\0\0bb!!cc~~"), .rgb = "aaabbbccc"},
      {PALETTE, 2, LITERAL("\0\x90"), LITERAL("abcdefghi"), .rgb = "ghidefabc"},
      {PALETTE, 8, LITERAL("\0\2\1\0"), LITERAL("abcdefghi"), LITERAL("\0!"), "ghidefabc"},
      {COLOR, 8, LITERAL("\0abcdefghi"), .transparency = LITERAL("\0a\0b\0c"), .rgb = "abcdefghi"},
      {COLOR, 16, LITERAL("\0aabbccddeeffgghhii"), .rgb = "abcdefghi"},
      {COLOR_ALPHA, 8, LITERAL("\0abc\0def!ghi~"), .rgb = "abcdefghi"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    File file = png_file(cases[i]);
    assert_starts("named-wrongly.jpg", (Bytes){file.data, file.size}, cases[i].rgb, 0);
  }
}

TEST(tga_may_start_at_the_bottom_or_the_top) {
#define TGA(origin) "\0\0\2\0\0\0\0\0\0\0\0\0\1\0\3\0\x18" origin "cbafedihg"
  assert_starts("a.TGA", BYTES(TGA("\0")), "ghidefabc", 0);
  assert_starts("a.tga", BYTES(TGA("\x20")), "abcdefghi", 0);
}

// ImageMagick's encoding of a patch of (200, 100, 50), with every quantiser 1.
TEST(jpeg_may_be_cmyk) {
#define ZEROS "\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
  File file = {"\xFF\xD8\xFF\xEE\0\x0E"
               "Adobe\0\x64\0\0\0\0\2",
               18};
  for (char table = 0; table < 2; table++) {
    put(&file, BYTES("\xFF\xDB\0\x43"));
    file.data[file.size++] = table;
    memset(file.data + file.size, 1, 64);
    file.size += 64;
  }
  put(&file, BYTES("\xFF\xC0\0\x14\x08\0\x08\0\x08\4\1\x11\0\2\x11\1\3\x11\1\4\x11\0"
                   "\xFF\xC4\0\x15\0\1\1" ZEROS "\x08\x0A\xFF\xC4\0\x14\x10\1\0" ZEROS "\0"
                   "\xFF\xC4\0\x15\1\1\1" ZEROS "\x09\x0A\xFF\xC4\0\x14\x11\1\0" ZEROS "\0"
                   "\xFF\xDA\0\x0E\4\1\0\2\x11\3\x11\4\0\0\x3F\0\3\x9A\x84\xEB\xA9\1\xFF\xD9"));
  assert_starts("a.jpg", (Bytes){file.data, file.size}, "\xC8\x64\x32\xC8\x64\x32\xC8\x64\x32", 2);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(png_may_be_grey_paletted_deep_or_transparent),
      cmocka_unit_test(tga_may_start_at_the_bottom_or_the_top),
      cmocka_unit_test(jpeg_may_be_cmyk),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
