// LVGL 8 and 9, which take a descriptor in C, or a header before the pixels in a .bin file.
import * as l10n from '@vscode/l10n';
import { viewOf } from '../../../base';
import { tightStride } from '../../../format';
import type { PixelFormatName } from '../../../format';
import type { CElements } from '../cHeader';
import type { Target, TargetFormat, TargetHeader, TargetPlan } from './target';

/** LVGL's name for a colour format, less its prefix, and its number. */
type ColourFormat = readonly [name: string, value: number];

const INDEXED: Readonly<Record<string, TargetFormat>> = {
  mono: { description: l10n.t('Two colours, or black and white'), stored: 'indexed1' },
  indexed4: { description: l10n.t('A palette of 16 colours'), stored: 'indexed4' },
  indexed8: { description: l10n.t('A palette of 256 colours'), stored: 'indexed8' },
};

const includes = (version: number): string => `#ifndef LVGL_H
#if defined(LV_LVGL_H_INCLUDE_SIMPLE) || !defined(__has_include)
#include "lvgl.h"
#elif __has_include("lvgl.h")
#include "lvgl.h"
#else
#include "lvgl/lvgl.h"
#endif
#endif
#if defined(LVGL_VERSION_MAJOR) && LVGL_VERSION_MAJOR != ${version}
#error "This picture was exported for LVGL ${version}."
#endif
#if defined(LV_BIG_ENDIAN_SYSTEM) && LV_BIG_ENDIAN_SYSTEM
#error "This picture was exported for a little-endian processor."
#endif
#ifndef LV_ATTRIBUTE_MEM_ALIGN
#define LV_ATTRIBUTE_MEM_ALIGN
#endif
#ifndef LV_ATTRIBUTE_LARGE_CONST
#define LV_ATTRIBUTE_LARGE_CONST
#endif`;

/** LVGL reads the bytes as words, and its own alignment macro is empty by default. */
const pixelMap = (
  { names }: TargetPlan,
  content: readonly (string | CElements)[],
): (string | CElements)[] => [
  `#if defined(__GNUC__)
__attribute__((aligned(4)))
#endif
static const LV_ATTRIBUTE_MEM_ALIGN LV_ATTRIBUTE_LARGE_CONST uint8_t ${names.identifier}_map[] = {`,
  ...content,
  '\n};\n\n',
];

/** The members go by position, since C++ before C++20 cannot name them. */
const descriptor = (
  { names: { identifier } }: TargetPlan,
  type: string,
  header: readonly (string | number)[],
): string =>
  `static const ${type} ${identifier} = {
    {${header.join(', ')}},
    sizeof(${identifier}_map),
    ${identifier}_map,
};`;

const bytesAs = (plan: TargetPlan, format: PixelFormatName): CElements => ({
  data: plan.pixelsAs(format),
  elementBytes: 1,
});

/** In LVGL 8 true colour is stored as the build's own pixels are. */
const DEPTHS_8 = {
  rgb565: {
    description: l10n.t('16-bit colour'),
    stored: 'rgb565-le',
    storedWithAlpha: 'rgb565-le-alpha',
    condition: 'LV_COLOR_DEPTH == 16 && !LV_COLOR_16_SWAP',
  },
  'rgb565-swap': {
    description: l10n.t('16-bit colour, with LV_COLOR_16_SWAP'),
    stored: 'rgb565-be',
    storedWithAlpha: 'rgb565-be-alpha',
    condition: 'LV_COLOR_DEPTH == 16',
  },
  argb8888: {
    description: l10n.t('32-bit colour'),
    stored: 'bgra8888',
    storedWithAlpha: 'bgra8888',
    condition: 'LV_COLOR_DEPTH == 32',
  },
  rgb332: {
    description: l10n.t('8-bit colour'),
    stored: 'rgb332',
    storedWithAlpha: 'rgb332-alpha',
    condition: 'LV_COLOR_DEPTH == 8',
  },
} as const;

const INDEXED_8: Readonly<Partial<Record<PixelFormatName, ColourFormat>>> = {
  indexed1: ['INDEXED_1BIT', 7],
  indexed4: ['INDEXED_4BIT', 9],
  indexed8: ['INDEXED_8BIT', 10],
};

const colourFormat8 = ({ stored, hasAlpha }: TargetPlan): ColourFormat =>
  INDEXED_8[stored] ?? (hasAlpha ? ['TRUE_COLOR_ALPHA', 5] : ['TRUE_COLOR', 4]);

const everyDepth = (plan: TargetPlan): (string | CElements)[] => [
  ...Object.values(DEPTHS_8).flatMap(({ condition, stored, storedWithAlpha }, place) => [
    `\n#${place === 0 ? 'if' : 'elif'} ${condition}`,
    bytesAs(plan, plan.hasAlpha ? storedWithAlpha : stored),
  ]),
  '\n#else\n#error "For this LV_COLOR_DEPTH, export the picture as mono."\n#endif',
];

function header8(plan: TargetPlan): TargetHeader {
  const isIndexed = plan.stored in INDEXED_8;
  const fields = [`LV_IMG_CF_${colourFormat8(plan)[0]}`, 0, 0, plan.names.width, plan.names.height];
  return {
    remarks: isIndexed ? [] : ['The pixels are here for each LV_COLOR_DEPTH. The compiler keeps one.'],
    preamble: includes(8),
    body: [
      ...pixelMap(plan, isIndexed ? [bytesAs(plan, plan.stored)] : everyDepth(plan)),
      descriptor(plan, 'lv_img_dsc_t', fields),
    ],
  };
}

export const LVGL_8: Target = {
  name: 'LVGL 8',
  description: l10n.t('An image descriptor, or a .bin file'),
  formats: { ...DEPTHS_8, ...INDEXED },
  mostSide: 2047,
  drawing: ({ names }) => `lv_img_set_src(lv_img_create(lv_scr_act()), &${names.identifier});`,
  header: header8,
  binaryHeader(plan) {
    const header = new Uint8Array(4);
    viewOf(header).setUint32(0, colourFormat8(plan)[1] | (plan.width << 10) | (plan.height << 21), true);
    return header;
  },
};

const MAGIC_9 = 0x19;

const COLOUR_FORMATS_9: Readonly<Partial<Record<PixelFormatName, ColourFormat>>> = {
  grey8: ['L8', 0x06],
  indexed1: ['I1', 0x07],
  indexed4: ['I4', 0x09],
  indexed8: ['I8', 0x0a],
  bgr888: ['RGB888', 0x0f],
  bgra8888: ['ARGB8888', 0x10],
  'rgb565-le': ['RGB565', 0x12],
  'rgb565-le-alpha-plane': ['RGB565A8', 0x14],
};

function colourFormat9({ stored }: TargetPlan): ColourFormat {
  const format = COLOUR_FORMATS_9[stored];
  if (!format) throw new RangeError(`LVGL 9 has no colour format for ${stored}.`);
  return format;
}

/** The descriptor has gained reserved members from one release of LVGL 9 to the next. */
const withoutReservedMembers = (definition: string): string => `#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif
${definition}
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif`;

function header9(plan: TargetPlan): TargetHeader {
  const { names, stored, width } = plan;
  const format = `LV_COLOR_FORMAT_${colourFormat9(plan)[0]}`;
  const fields = [
    'LV_IMAGE_HEADER_MAGIC',
    format,
    0,
    names.width,
    names.height,
    tightStride(stored, width),
    0,
  ];
  return {
    preamble: includes(9),
    body: [
      ...pixelMap(plan, [bytesAs(plan, stored)]),
      withoutReservedMembers(descriptor(plan, 'lv_image_dsc_t', fields)),
    ],
  };
}

export const LVGL_9: Target = {
  name: 'LVGL 9',
  description: l10n.t('An image descriptor, or a .bin file'),
  formats: {
    rgb565: {
      description: l10n.t('16-bit colour'),
      stored: 'rgb565-le',
      storedWithAlpha: 'rgb565-le-alpha-plane',
    },
    rgb888: { description: l10n.t('24-bit colour'), stored: 'bgr888' },
    argb8888: { description: l10n.t('32-bit colour'), stored: 'bgra8888', storedWithAlpha: 'bgra8888' },
    grey8: { description: l10n.t('256 greys'), stored: 'grey8', insteadInFile: 'indexed8' },
    ...INDEXED,
  },
  mostSide: 65535,
  mostStride: 65535,
  drawing: ({ names }) => `lv_image_set_src(lv_image_create(lv_screen_active()), &${names.identifier});`,
  header: header9,
  binaryHeader(plan) {
    const header = Uint8Array.of(MAGIC_9, colourFormat9(plan)[1], ...new Uint8Array(10));
    [plan.width, plan.height, tightStride(plan.stored, plan.width)].forEach((value, place) =>
      viewOf(header).setUint16(4 + 2 * place, value, true),
    );
    return header;
  },
};
