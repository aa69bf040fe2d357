import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clamp, parseOffset } from '../../src/bmp/base';
import { consume } from '../ui/keys';

interface NumberFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** The value follows from the others, until one is typed. */
  readonly isDerived?: boolean;
  readonly onChange: (value: number) => void;
  /** Given where an empty field has a meaning. */
  readonly onClear?: () => void;
}

const STEPS: Readonly<Partial<Record<string, number>>> = { ArrowUp: 1, ArrowDown: -1 };
const SHIFT_STEP = 8;

/** Takes decimal and hex, and steps with the arrow keys. Each valid number applies as it is typed. */
export function NumberField({
  label,
  hint,
  value,
  least,
  most,
  isDerived,
  onChange,
  onClear,
}: NumberFieldProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const numberIn = (text: string): number | undefined => {
    const number = parseOffset(text);
    return number !== undefined && number >= least && number <= most ? number : undefined;
  };
  const type = (text: string): void => {
    setTyped(text);
    const number = numberIn(text);
    if (number !== undefined) onChange(number);
    else if (text.trim() === '') onClear?.();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step === undefined) return;
    consume(event);
    const from = numberIn(typed ?? '') ?? value;
    type(String(clamp(from + step * (event.shiftKey ? SHIFT_STEP : 1), least, most)));
  };
  return (
    <label title={hint}>
      {label}
      <input
        class={isDerived ? 'number derived-number' : 'number'}
        role="spinbutton"
        inputMode="numeric"
        aria-valuenow={value}
        aria-invalid={typed !== undefined && typed.trim() !== '' && numberIn(typed) === undefined}
        value={typed ?? String(value)}
        placeholder={String(value)}
        style={{ '--digits': Math.max(4, (typed ?? String(value)).length) }}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={onKeyDown}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}
