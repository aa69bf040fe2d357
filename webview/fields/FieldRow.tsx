// A field in one line.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { hex, hexBytes } from '../../src/bmp/base';
import type { Field } from '../../src/bmp/format';
import { fieldNumber } from '../details/cards';
import { flagOf } from '../inspector/scans';
import { outline } from '../inspector/state';
import { SeverityIcon } from '../problems/SeverityIcon';

const SHOWN_BYTES = 4;

/** A mask's bits, highest first. */
function MaskDiagram({ mask, field }: { mask: number; field: Field }): JSX.Element {
  const bits = mask < 2 ** 16 && outline.value?.layout?.bitCount === 16 ? 16 : 32;
  return (
    <span
      class="mask"
      data-channel={field.channel}
      role="img"
      aria-label={mask.toString(2).padStart(bits, '0')}
    >
      {Array.from({ length: bits }, (_, place) =>
        (mask >>> (bits - 1 - place)) & 1 ? <b key={place} /> : <i key={place} />,
      )}
    </span>
  );
}

export function FieldRow({ field }: { field: Field }): JSX.Element {
  const { offset, name, type, bytes, value, meaning } = field;
  const flag = flagOf(field);
  const isLong = bytes.length > SHOWN_BYTES;
  return (
    <>
      <span class="field-offset mono quiet">{hex(offset)}</span>
      <span class="field-pair">
        <span class="field-name">{name}</span>
        <span class="field-value">{value !== null && fieldNumber(field, value)}</span>
      </span>
      <span class="field-rest">
        <span class="field-meaning">
          {flag && (
            <strong>
              <SeverityIcon severity={flag.severity} />
              {flag.shouldBe !== undefined &&
                ` ${l10n.t('should be {0}', fieldNumber(field, flag.shouldBe))}`}
            </strong>
          )}
          {field.channel && value ? <MaskDiagram mask={value} field={field} /> : null}
          {meaning}
        </span>
        <span class="field-type mono">{type}</span>
        <span class="field-raw mono">
          {isLong ? `${hexBytes(bytes.slice(0, SHOWN_BYTES - 1))} …` : hexBytes(bytes)}
        </span>
        <span class="field-hex mono">{field.hex}</span>
      </span>
    </>
  );
}
