// Stand-ins for the display libraries: their signatures and types, with bodies that print what they would draw.
// Each prints R, G, B and A for every pixel, top row first.

const OUTPUT = `#include <stdint.h>
#include <stdio.h>
static inline void put(int r, int g, int b, int a) { putchar(r); putchar(g); putchar(b); putchar(a); }
static inline int level(int value, int largest) { return (2 * 255 * value + largest) / (2 * largest); }
static inline void put565(int v, int a) { put(level(v >> 11, 31), level(v >> 5 & 63, 63), level(v & 31, 31), a); }
static inline void put_bits(const uint8_t *bits, int w, int h, int flip, int set, int clear) {
  for (int y = 0; y < h; y++)
    for (int x = 0; x < w; x++) put565(bits[y * ((w + 7) / 8) + x / 8] >> (x % 8 ^ flip) & 1 ? set : clear, 255);
}
static inline void put_indexed(const uint8_t *data, int w, int h, int bits, int stride) {
  for (int y = 0; y < h; y++)
    for (int x = 0; x < w; x++) {
      int byte = data[(4 << bits) + y * stride + x * bits / 8];
      const uint8_t *entry = data + 4 * (byte >> (8 - bits - x * bits % 8) & ((1 << bits) - 1));
      put(entry[2], entry[1], entry[0], entry[3]);
    }
}
`;

/** The overloads for RAM are declared and never defined, so that a call to one fails to link. */
const ADAFRUIT_GFX = `${OUTPUT}
struct Adafruit_GFX {
  void drawBitmap(int16_t, int16_t, const uint8_t bitmap[], int16_t w, int16_t h, uint16_t color, uint16_t bg) {
    put_bits(bitmap, w, h, 7, color == 1 ? 0xFFFF : 0, bg == 1 ? 0xFFFF : 0);
  }
  void drawBitmap(int16_t, int16_t, uint8_t *, int16_t, int16_t, uint16_t, uint16_t);
  void drawRGBBitmap(int16_t, int16_t, const uint16_t bitmap[], int16_t w, int16_t h) {
    for (int at = 0; at < w * h; at++) put565(bitmap[at], 255);
  }
  void drawRGBBitmap(int16_t, int16_t, uint16_t *, int16_t, int16_t);
} display;
`;

const TFT_ESPI = `${OUTPUT}
#define TFT_BLACK 0x0000
#define TFT_WHITE 0xFFFF
struct TFT_eSPI {
  bool swaps;
  void setSwapBytes(bool swap) { swaps = swap; }
  void pushImage(int32_t, int32_t, int32_t w, int32_t h, const uint16_t *data) {
    for (int at = 0; at < w * h; at++) put565(swaps ? data[at] : (data[at] >> 8 | data[at] << 8) & 0xFFFF, 255);
  }
  void pushImage(int32_t, int32_t, int32_t, int32_t, uint16_t *);
  void drawBitmap(int16_t, int16_t, const uint8_t *bitmap, int16_t w, int16_t h, uint16_t fg, uint16_t bg) {
    put_bits(bitmap, w, h, 7, fg, bg);
  }
} tft;
`;

const U8G2 = `${OUTPUT}
#ifndef U8X8_PROGMEM
#define U8X8_PROGMEM
#endif
typedef uint16_t u8g2_uint_t;
struct U8G2 {
  void drawXBMP(u8g2_uint_t, u8g2_uint_t, u8g2_uint_t w, u8g2_uint_t h, const uint8_t *bitmap) {
    put_bits(bitmap, w, h, 0, 0xFFFF, 0);
  }
} u8g2;
`;

/** Like the 7.5-inch driver, it writes to the frame. */
const WAVESHARE = `${OUTPUT}
#define UBYTE uint8_t
static void EPD_2in13_V4_Display(UBYTE *Image) {
  put_bits(Image, 122, 250, 7, 0xFFFF, 0);
  *(volatile UBYTE *)Image = 0;
}
`;

const LVGL_8 = `#ifndef LVGL_H
#define LVGL_H
#define LVGL_VERSION_MAJOR 8
${OUTPUT}
enum { LV_IMG_CF_TRUE_COLOR = 4, LV_IMG_CF_TRUE_COLOR_ALPHA, LV_IMG_CF_INDEXED_1BIT = 7,
  LV_IMG_CF_INDEXED_2BIT, LV_IMG_CF_INDEXED_4BIT, LV_IMG_CF_INDEXED_8BIT };
typedef struct { uint32_t cf : 5, always_zero : 3, reserved : 2, w : 11, h : 11; } lv_img_header_t;
typedef struct { lv_img_header_t header; uint32_t data_size; const uint8_t *data; } lv_img_dsc_t;
typedef struct lv_obj lv_obj_t;
static lv_obj_t *lv_scr_act(void) { return NULL; }
static lv_obj_t *lv_img_create(lv_obj_t *parent) { return parent; }
static void lv_img_set_src(lv_obj_t *obj, const void *src) {
  const lv_img_dsc_t *image = (const lv_img_dsc_t *)src;
  int w = image->header.w, h = image->header.h, cf = image->header.cf, alpha = cf == LV_IMG_CF_TRUE_COLOR_ALPHA;
  int step = LV_COLOR_DEPTH == 32 ? 4 : LV_COLOR_DEPTH / 8 + alpha;
  (void)obj;
  if (cf >= LV_IMG_CF_INDEXED_1BIT) {
    int bits = 1 << (cf - LV_IMG_CF_INDEXED_1BIT);
    put_indexed(image->data, w, h, bits, (w * bits + 7) / 8);
    return;
  }
  for (const uint8_t *p = image->data; p < image->data + image->data_size; p += step) {
    int a = alpha ? p[step - 1] : 255;
    if (LV_COLOR_DEPTH == 8) put(level(*p >> 5, 7), level(*p >> 2 & 7, 7), level(*p & 3, 3), a);
    else if (LV_COLOR_DEPTH == 16) put565(p[LV_COLOR_16_SWAP] | p[!LV_COLOR_16_SWAP] << 8, a);
    else put(p[2], p[1], p[0], a);
  }
}
#endif
`;

const LVGL_9 = `#ifndef LVGL_H
#define LVGL_H
#define LVGL_VERSION_MAJOR 9
#define LV_IMAGE_HEADER_MAGIC (0x19)
${OUTPUT}
typedef enum { LV_COLOR_FORMAT_L8 = 0x06, LV_COLOR_FORMAT_I1, LV_COLOR_FORMAT_I2, LV_COLOR_FORMAT_I4,
  LV_COLOR_FORMAT_I8, LV_COLOR_FORMAT_RGB888 = 0x0F, LV_COLOR_FORMAT_ARGB8888, LV_COLOR_FORMAT_RGB565 = 0x12,
  LV_COLOR_FORMAT_RGB565A8 = 0x14 } lv_color_format_t;
typedef struct { uint32_t magic : 8, cf : 8, flags : 16, w : 16, h : 16, stride : 16, reserved_2 : 16; } lv_image_header_t;
typedef struct { lv_image_header_t header; uint32_t data_size; const uint8_t *data;
  const void *reserved, *reserved_2; } lv_image_dsc_t;
typedef struct lv_obj lv_obj_t;
static lv_obj_t *lv_screen_active(void) { return NULL; }
static lv_obj_t *lv_image_create(lv_obj_t *parent) { return parent; }
static void lv_image_set_src(lv_obj_t *obj, const void *src) {
  const lv_image_dsc_t *image = (const lv_image_dsc_t *)src;
  int w = image->header.w, h = image->header.h, cf = image->header.cf, stride = image->header.stride;
  (void)obj;
  if (image->header.magic != LV_IMAGE_HEADER_MAGIC || (int)image->data_size < stride * h) return;
  if (cf >= LV_COLOR_FORMAT_I1 && cf <= LV_COLOR_FORMAT_I8) {
    put_indexed(image->data, w, h, 1 << (cf - LV_COLOR_FORMAT_I1), stride);
    return;
  }
  for (int y = 0; y < h; y++)
    for (int x = 0; x < w; x++) {
      const uint8_t *row = image->data + y * stride, *plane = image->data + h * stride;
      if (cf == LV_COLOR_FORMAT_L8) put(row[x], row[x], row[x], 255);
      else if (cf == LV_COLOR_FORMAT_RGB888) put(row[3 * x + 2], row[3 * x + 1], row[3 * x], 255);
      else if (cf == LV_COLOR_FORMAT_ARGB8888) put(row[4 * x + 2], row[4 * x + 1], row[4 * x], row[4 * x + 3]);
      else put565(row[2 * x] | row[2 * x + 1] << 8, cf == LV_COLOR_FORMAT_RGB565 ? 255 : plane[y * stride / 2 + x]);
    }
}
#endif
`;

const [C, CPP] = ['c', 'c++'];

/** `header` is the name that the library is included by. */
export const STAND_INS = {
  'adafruit-gfx': { header: 'Adafruit_GFX.h', text: ADAFRUIT_GFX, languages: [CPP] },
  'tft-espi': { header: 'TFT_eSPI.h', text: TFT_ESPI, languages: [CPP] },
  u8g2: { header: 'U8g2lib.h', text: U8G2, languages: [CPP] },
  lvgl8: { header: 'lvgl.h', text: LVGL_8, languages: [C, CPP] },
  lvgl9: { header: 'lvgl.h', text: LVGL_9, languages: [C, CPP] },
  waveshare: { header: 'EPD_2in13_V4.h', text: WAVESHARE, languages: [C, CPP] },
};
