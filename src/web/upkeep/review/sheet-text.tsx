import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { withUnitsTied } from '../../configurator/sentences.js';
import type {
  PlacedProblemFragment as Problem,
  ReadSheetFragment as Sheet,
} from '../../generated/operations.js';
import { counted, problemText, withUnit } from '../words.js';
import type { Spot } from './belt-preview.js';
import { SeverityTag } from './problems.js';

interface Props {
  readonly sheet: Sheet;
  readonly problems: readonly Problem[];
  readonly spot: Spot | null;
}

/** A sheet's text, with what was read from each line and what is wrong with it. */
export function SheetText({ sheet, problems, spot }: Props): JSX.Element {
  const pointed = useRef<HTMLLIElement>(null);
  useEffect(() => {
    pointed.current?.focus({ preventScroll: true });
    pointed.current?.scrollIntoView({ block: 'center' });
  }, [spot]);

  const lineOf = (text: string, index: number): JSX.Element | null => {
    const number = index + 1;
    const figures = sheet.figures.filter(({ line }) => line === number);
    const found = problems.filter(({ file, row }) => file === sheet.name && row === number);
    if (text.trim() === '' && found.length === 0) return null;
    const isPointed = spot?.name === sheet.name && spot.line === number;
    return (
      <li
        key={number}
        class={found.some(({ severity }) => severity !== 'NOTE') ? 'doubted' : undefined}
        aria-current={isPointed}
        tabIndex={-1}
        ref={isPointed ? pointed : null}
      >
        <small>{number}</small>
        <div>
          <samp>{withUnitsTied(text).replaceAll('\t', '   ')}</samp>
          <Read figures={figures} />
          {found.map(({ severity, message }, place) => (
            <p key={place} class="remark">
              <SeverityTag severity={severity} /> {problemText(message)}
            </p>
          ))}
        </div>
      </li>
    );
  };
  return (
    <div class="card sheet-text">
      <p class="eyebrow">The sheet’s text · {counted(sheet.figures.length, 'figure')} read</p>
      <h3>{sheet.name}</h3>
      <ol tabIndex={0} aria-label={`The text of ${sheet.name}`}>
        {sheet.lines.map(lineOf)}
      </ol>
    </div>
  );
}

type Figure = Sheet['figures'][number];

/** A sheet's title gives the codes and names of three records. */
function nameOf({ path, label }: Figure): string {
  if (path.startsWith('families')) return `family ${label}`;
  return path.startsWith('profiles') && label === 'code' ? 'profile' : label;
}

/** The figures of one line, under each name once. */
function Read({ figures }: { readonly figures: readonly Figure[] }): JSX.Element {
  // These only repeat what other figures say.
  const telling = figures.filter(
    ({ label }) => !['variant', 'family', 'profile', 'source'].includes(label),
  );
  const chip = ({ path, row, value, unit }: Figure): JSX.Element => (
    <span key={path}>
      {row && row !== (unit ? `${value} ${unit}` : value) && `${withUnitsTied(row)}: `}
      <b>{withUnit(value, unit)}</b>{' '}
    </span>
  );
  return (
    <div class="read">
      {[...new Set(telling.map(nameOf))].map((name) => (
        <p key={name}>
          {name} {telling.filter((figure) => nameOf(figure) === name).map(chip)}
        </p>
      ))}
    </div>
  );
}
