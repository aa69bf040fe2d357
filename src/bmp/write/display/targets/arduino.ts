// The libraries that take a bare array: Adafruit GFX, TFT_eSPI and U8g2.
import * as l10n from '@vscode/l10n';
import { pixelArray } from './target';
import type { Target, TargetFormat, TargetHeader, TargetPlan } from './target';

const LARGEST_INT16 = 32767;

const RGB565: TargetFormat = { description: l10n.t('16-bit colour'), stored: 'rgb565-le' };
const MONO: TargetFormat = { description: l10n.t('Black and white'), stored: 'mono-rows-msb' };

/** The libraries read a const array from flash, so on an AVR it must really be there. */
const PROGMEM = `#if defined(ARDUINO)
#include <Arduino.h>
#elif defined(__AVR__)
#include <avr/pgmspace.h>
#endif
#ifndef PROGMEM
#define PROGMEM
#endif`;

/** The library's own definition, so that it does not matter which header comes first. */
const U8X8_PROGMEM = `#ifndef U8X8_PROGMEM
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define U8X8_PROGMEM PROGMEM
#else
#define U8X8_PROGMEM
#endif
#endif`;

const isMono = ({ stored }: TargetPlan): boolean => stored === MONO.stored;

const inFlash = (plan: TargetPlan): TargetHeader => ({
  preamble: PROGMEM,
  body: pixelArray(plan, 'const', 'PROGMEM'),
});

export const ADAFRUIT_GFX: Target = {
  name: 'Adafruit GFX',
  description: l10n.t('SSD1306, ILI9341, ST7789 and other displays on an Arduino'),
  formats: { rgb565: RGB565, mono: MONO },
  formatForBlackAndWhite: 'mono',
  mostSide: LARGEST_INT16,
  drawing(plan) {
    const { identifier, width, height } = plan.names;
    return isMono(plan)
      ? `display.drawBitmap(0, 0, ${identifier}, ${width}, ${height}, 1, 0);`
      : `display.drawRGBBitmap(0, 0, ${identifier}, ${width}, ${height});`;
  },
  header: (plan) => ({
    ...inFlash(plan),
    remarks: isMono(plan)
      ? ['1 and 0 are white and black on an OLED. On a colour display, pass 0xFFFF and 0x0000.']
      : [],
  }),
};

export const TFT_ESPI: Target = {
  name: 'TFT_eSPI',
  description: l10n.t('Colour displays on an ESP32 or a Pico'),
  formats: { rgb565: RGB565, mono: MONO },
  mostSide: LARGEST_INT16,
  drawing(plan) {
    const { identifier, width, height } = plan.names;
    return isMono(plan)
      ? `tft.drawBitmap(0, 0, ${identifier}, ${width}, ${height}, TFT_WHITE, TFT_BLACK);`
      : `tft.setSwapBytes(true); tft.pushImage(0, 0, ${width}, ${height}, ${identifier});`;
  },
  header: inFlash,
};

export const U8G2: Target = {
  name: 'U8g2',
  description: l10n.t('Black-and-white OLEDs and LCDs'),
  formats: { mono: { ...MONO, stored: 'mono-rows-lsb' } },
  mostSide: 65535,
  drawing: ({ names }) => `u8g2.drawXBMP(0, 0, ${names.width}, ${names.height}, ${names.identifier});`,
  header: (plan) => ({
    remarks: ['A set bit is lit on an OLED. It is dark on an LCD or e-paper: for those, export it inverted.'],
    preamble: U8X8_PROGMEM,
    body: pixelArray(plan, 'const', 'U8X8_PROGMEM'),
  }),
};
