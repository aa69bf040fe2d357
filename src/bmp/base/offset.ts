// Reads an offset as people type or paste it.

export interface SpelledOffset {
  readonly offset: number;
  readonly notation: 'decimal' | 'hex';
}

/** 0x436, $436, #436 and &H436; 436h; and 83B6, which only hexadecimal can be. */
const HEX_SPELLINGS = [/^(?:0x|\$|#|&h)([\da-f]+)$/i, /^([\da-f]+)h$/i, /^(?=.*[a-f])([\da-f]+)$/i];

/**
 * Digits alone are decimal. Those with a leading zero, such as a hex dump's 00000436, are read as
 * `zeroPadded` says. Separators between digits, and the colon that a dump puts after them, are ignored.
 */
export function readOffset(text: string, zeroPadded: SpelledOffset['notation']): SpelledOffset | undefined {
  const word = text.trim().replace(/[,_]|:$/g, '');
  const hexDigits = HEX_SPELLINGS.map((spelling) => spelling.exec(word)?.[1]).find(Boolean);
  if (hexDigits === undefined && !/^\d+$/.test(word)) return undefined;
  const isHex = hexDigits !== undefined || (zeroPadded === 'hex' && /^0\d/.test(word));
  const offset = Number.parseInt(hexDigits ?? word, isHex ? 16 : 10);
  return Number.isSafeInteger(offset) ? { offset, notation: isHex ? 'hex' : 'decimal' } : undefined;
}
