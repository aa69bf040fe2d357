const FULL_STOPS = '。？！';

/** Whole sentences, one after another. Chinese leaves no space after its own full stop. */
export const sentences = (...all: readonly (string | undefined)[]): string =>
  all.reduce<string>((text, next) => {
    if (!next) return text;
    return text === '' || FULL_STOPS.includes(text.slice(-1)) ? text + next : `${text} ${next}`;
  }, '');
