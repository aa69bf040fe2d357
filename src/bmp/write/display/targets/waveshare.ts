// Waveshare's drivers for black-and-white e-paper, which take a whole frame.
import * as l10n from '@vscode/l10n';
import { dimensions } from '../../../base';
import type { Size } from '../../../base';
import { pixelArray } from './target';
import type { Target } from './target';

/** The newest driver for each size of frame. */
const DISPLAY_FUNCTIONS: Readonly<Partial<Record<string, string>>> = {
  '80x128': 'EPD_1IN02_Display',
  '104x212': 'EPD_2IN13D_Display',
  '122x250': 'EPD_2in13_V4_Display',
  '128x296': 'EPD_2IN9_V2_Display',
  '152x152': 'EPD_1IN54_DES_Display',
  '152x296': 'EPD_2IN66_Display',
  '176x264': 'EPD_2IN7_V2_Display',
  '200x200': 'EPD_1IN54_V2_Display',
  '240x360': 'EPD_3IN52_display',
  '280x480': 'EPD_3IN7_1Gray_Display',
  '400x300': 'EPD_4IN2_V2_Display',
  '600x448': 'EPD_5IN83_Display',
  '640x384': 'EPD_7IN5_Display',
  '648x480': 'EPD_5in83_V2_Display',
  '768x256': 'EPD_5in84_Display',
  '792x272': 'EPD_5in79_Display',
  '800x480': 'EPD_7IN5_V2_Display',
  '880x528': 'EPD_7IN5_HD_Display',
  '960x680': 'EPD_13IN3K_Display',
};

const functionFor = ({ width, height }: Size): string | undefined => DISPLAY_FUNCTIONS[`${width}x${height}`];

/** Most of the C drivers take writable memory, and one writes to it. Small chips have no room for that. */
const storage = (macro: string): string => `#if defined(__AVR__) || defined(ESP8266)
#include <avr/pgmspace.h>
#define ${macro}_CONST const
#define ${macro}_PLACE PROGMEM
#elif defined(__GNUC__)
#define ${macro}_CONST
#define ${macro}_PLACE __attribute__((unused))
#else
#define ${macro}_CONST
#define ${macro}_PLACE
#endif`;

export const WAVESHARE: Target = {
  name: 'Waveshare e-Paper',
  description: l10n.t('A whole frame for a black-and-white panel'),
  formats: { mono: { description: l10n.t('Black and white'), stored: 'mono-rows-msb' } },
  mostSide: 65535,
  drawing: (plan) => `${functionFor(plan) ?? 'epd.Display'}(${plan.names.identifier});`,
  header(plan) {
    const { macro } = plan.names;
    return {
      remarks: [
        "Use your own panel's Display function, or epd.Display on an Arduino. It reads a whole frame.",
        'EPD_7IN5_V2_Display inverts the array as it goes: give it a copy to draw the picture twice.',
      ],
      preamble: storage(macro),
      body: pixelArray(plan, `${macro}_CONST`, `${macro}_PLACE`),
    };
  },
  notes(size) {
    if (functionFor(size)) return [];
    const turned = { width: size.height, height: size.width };
    return [
      functionFor(turned)
        ? l10n.t(
            "Waveshare's driver takes this panel's frame as {0}. Rotate the picture by 90 or 270 degrees.",
            dimensions(turned),
          )
        : l10n.t(
            "Waveshare's drivers read a whole frame, and no known panel is {0}. Resize the picture to your panel.",
            dimensions(size),
          ),
    ];
  },
};
