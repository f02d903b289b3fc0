import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Pager } from '../../configurator/parts/pager.js';
import type {
  PlacedProblemFragment as Problem,
  ReadSheetFragment as Sheet,
  Severity,
} from '../../generated/operations.js';
import { counted, problemText } from '../words.js';
import type { Spot } from './belt-preview.js';

const PAGE_SIZE = 15;

/** The gravest first. */
const SEVERITIES: Readonly<Record<Severity, readonly [tag: string, noun: string]>> = {
  ERROR: ['Error', 'error'],
  SUSPICIOUS: ['Suspicious', 'suspicious figure'],
  NOTE: ['Note', 'note'],
};

export function SeverityTag({ severity }: { readonly severity: Severity }): JSX.Element {
  return <span class={`tag ${severity.toLowerCase()}`}>{SEVERITIES[severity][0]}</span>;
}

interface Props {
  readonly problems: readonly Problem[];
  readonly sheets: readonly Sheet[];
  readonly onShow: (spot: Spot) => void;
}

export function Problems({ problems, sheets, onShow }: Props): JSX.Element | null {
  const [page, setPage] = useState(1);
  if (problems.length === 0) return null;
  const groups = Object.entries(SEVERITIES)
    .map(([severity, [, noun]]) => ({
      noun,
      found: problems.filter((problem) => problem.severity === severity),
    }))
    .filter(({ found }) => found.length > 0);
  const shown = groups
    .flatMap(({ found }) => found)
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);

  const placeOf = ({ file, sheet, row, column, path }: Problem): JSX.Element => {
    const source = sheets.find(({ name }) => name === file);
    if (source && row !== null) {
      return (
        <button type="button" class="link" onClick={() => onShow({ name: source.name, line: row })}>
          Line {row}
        </button>
      );
    }
    const rowWord = /\.json$/i.test(file ?? '') ? 'Line' : 'Row';
    const cell = [row !== null && `${rowWord} ${row}`, column, path].filter(Boolean).join(' · ');
    return <b>{[sheet, cell].filter(Boolean).join(' › ')}</b>;
  };
  return (
    <section class="card">
      <div class="heading">
        <h2>Problems</h2>
        <p class="muted">
          {groups.map(({ noun, found }) => counted(found.length, noun)).join(', ')}
        </p>
      </div>
      <ul class="problems">
        {shown.map((problem, index) => (
          <li key={index}>
            <SeverityTag severity={problem.severity} />
            <p class="place">
              {placeOf(problem)} <small>{problem.file}</small>
            </p>
            <p>{problemText(problem.message)}</p>
          </li>
        ))}
      </ul>
      <Pager
        label="Pages of problems"
        page={page}
        size={PAGE_SIZE}
        total={problems.length}
        onTurn={setPage}
      />
    </section>
  );
}
