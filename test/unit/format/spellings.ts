// The ways that arrays are written: the text, its file's name, and its bytes where they are not FIVE.

export const FIVE = [1, 2, 3, 4, 255];

export const SPELLINGS = {
  XBM: ['#define a_width 8\nstatic unsigned char a_bits[] = {\n 0x01, 0x02, 0x03, 0x04, 0xff };', 'a.xbm'],
  Marlin: ['const unsigned char a[] PROGMEM = { B00000001,B00000010,B00000011,B00000100,B11111111 };'],
  Image2Lcd: ['const unsigned char a[5] = { /* 0X00,0X01, */\n0X01,0X02,0X03,0X04,0XFF,\n};'],
  PCtoLCD2002: ['u8 code a[] = {0x01,0x02,/*"0x09 },0*/ 0x03, // it\'s 7, "8\n 0x04,0xFF};'],
  attributes: ['static const uint8_t __attribute__((aligned(4))) a[] U8X8_PROGMEM = {1, 2, 3, 4, 255};'],
  'octal, characters and signs': ["signed char a[] = {01, '\\2', 0b11, 4u, -1};"],
  'macros and casts': [
    '#define ONE 1\n#define TWO (ONE << 1)\nchar a[] = {ONE, TWO, ONE|TWO, (uint8_t)2*2, ~0, 0x0 + 0};',
    'a.c',
    [...FIVE, 0],
  ],
  'an order of operators': ['char a[] = {7 - 4 - 2, 16 / 4 / 2, 1 + 1 * 2, 1 << 1 + 1, 0xf0 | 0x0f & 0xff};'],
  'C++ braces': ['constexpr std::array<uint8_t, 5> a{1, 2, 3, 4, 255};', 'a.hpp'],
  GIMP: ['static const struct { int w; char d[6]; } a = { 5, 1, 1, "\\1\\02"\n "\\003\\4\\377", };'],
  'a digit after an escape': ['const char a[] = "\\0011\\x02\\n\\3\\4\\5";', 'a.c', [1, 49, 2, 10, 3, 4, 5]],
  'MicroPython escapes': ["a = bytearray(b'\\x01\\x02'\n  b'\\x03\\x04\\xff') # 5", 'a.py'],
  'a Python list': ['a = bytearray([1, 2, 3, # 9\n 4, 0xff])', 'a.py'],
  'a Python tuple': ['a = bytes((1, 2, 3, 4, 0xff))', 'a.py'],
  Rust: ['pub const A: [u8; 5] = [0x01, 0b0000_0010, 3u8, 4, 0xff];', 'a.rs'],
  Go: ['var a = [...]byte{1, 2, 3, 4, 255}', 'a.go'],
  JavaScript: ['const a = new Uint8Array([1, 2, 3, 4, 255]);', 'a.js'],
  'numbers alone': ["// 'a', 8x5px\n0x01, 0x02, 0x03,\n0x04, 0xff", 'a.txt'],
  'numbers with no commas': ['0x01 0x02 0x03 0x04 0xff', 'a.txt'],
  'a .coe file': [
    '; a picture\nmemory_initialization_radix=10;\nmemory_initialization_vector=\n1, 2, 3,\n4, 255;',
    'a.coe',
  ],
  'a .mif file': [
    'WIDTH=8;\nDEPTH=7;\nADDRESS_RADIX=UNS;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n[4..5] : FF;\n0 : 1 2 3; -- 9\n3 : 4;\nEND;',
    'a.mif',
    [...FIVE, 255, 0],
  ],
  $readmemh: ['// 5 words\n01 02\n@4 ff\n@2 03 04', 'a.mem'],
  $readmemb: ['00000001\n00000010\n00000011\n00000100\n11111111', 'a.mem'],
  'short rows': ['char a[2][4] = { {1, 2, 3}, {4, 255} };', 'a.c', [1, 2, 3, 0, 4, 255, 0, 0]],
  'named frames': ['char a[][3] = { [IDLE] = {1, 2, 3}, [1] = {4, 255, 6} };', 'a.c', [...FIVE, 6]],
  'dead code': ['char a[] = {1, 2,\n#if 0\n9, 9,\n#else\n3,\n#endif\n4, 255};'],
  'wide elements': [
    'const unsigned short a[] = {0x0201, 0x0403, 0xff, 0, 0};',
    'a.c',
    [...FIVE, 0, 0, 0, 0, 0],
  ],
  'an int as wide as its digits': [
    'unsigned int a[] = {0x0001, 0x0002, 0x0003, 0x0004, 0x0005};',
    'a.c',
    [1, 0, 2, 0, 3, 0, 4, 0, 5, 0],
  ],
};
