import type { JSX } from 'preact';
import { colourText } from '../../src/bmp/base';
import type { Card } from './cards';
import './details.css';

export function Chip({ colour }: { colour: string }): JSX.Element {
  return <span class="chip" style={{ background: colour }} />;
}

export function CardView({ card }: { card: Card }): JSX.Element {
  return (
    <div class="card">
      <p class="card-title">
        {card.colour !== undefined && <Chip colour={colourText(card.colour)} />}
        {card.title}
      </p>
      {card.facts.length > 0 && (
        <dl>
          {card.facts.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt> <dd class="mono">{value}</dd>
            </div>
          ))}
        </dl>
      )}
      {card.lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
    </div>
  );
}
