import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Variant } from '../../generated/operations.js';
import type { Sections } from '../parts/facts.js';
import { Link, revealDetails } from '../parts/link.js';
import { Notices } from '../parts/messages.js';
import { Switch } from '../parts/switch.js';
import { useAccess } from '../prices/access.js';
import { minorUnits, moneyText, type PartsList } from '../prices/money.js';
import { Price } from '../prices/price.js';
import { withUnitsTied } from '../sentences.js';
import { VARIANTS } from '../words.js';
import type { Choice } from './choice.js';
import { rowsAcross, type Row } from './rows.js';
import { focusChosenRow, revealSides } from './ticks.js';

/** One result's column. */
export interface Side {
  readonly rank: number;
  readonly title: string;
  readonly variant: Variant;
  readonly list: PartsList;
  /** Its concerns, or how it compares with an original. */
  readonly verdict: ComponentChildren;
  readonly sections: Sections;
}

interface Props<T> {
  readonly choice: Choice<T>;
  readonly sideOf: (item: T) => Side;
  /** Those of the whole answer. */
  readonly notices: readonly { message: string }[];
  /** Below the table. */
  readonly children?: ComponentChildren;
}

export function SideBySide<T>({ choice, sideOf, notices, children }: Props<T>): JSX.Element {
  const { chosen, all, missingCount, keyOf } = choice;
  const { seesPrices } = useAccess();
  const [showsAll, setShowsAll] = useState(true);
  const sides = all.map((item) => ({ ...sideOf(item), key: keyOf(item) }));
  const without = (key: string): { pick: string; compare: string[] } => {
    const compare = all.map(keyOf).filter((each) => each !== key);
    return { compare, pick: key === keyOf(chosen) ? (compare[0] ?? '') : keyOf(chosen) };
  };
  const across = (label: string, cell: (side: Side) => ComponentChildren): JSX.Element => (
    <tr>
      <th scope="row">{label}</th>
      {sides.map((side) => (
        <td key={side.key}>{cell(side)}</td>
      ))}
    </tr>
  );
  const totals = sides.flatMap(({ list }) => (list.total ? minorUnits(list.total) : []));
  const isLowest = ({ total }: PartsList): boolean =>
    total !== null &&
    totals.every((each) => minorUnits(total) <= each) &&
    totals.some((each) => minorUnits(total) < each);
  const missing = `${missingCount} of those to compare ${missingCount === 1 ? 'is' : 'are'} not on this page of results.`;

  return (
    <section class="sides" id="sides" tabIndex={-1} aria-labelledby="sides-title">
      <div class="heading">
        <h2 id="sides-title">Side by side</h2>
        <Switch
          label="Rows"
          options={['All rows', 'Differences']}
          chosen={showsAll ? 0 : 1}
          onChoose={(index) => setShowsAll(index === 0)}
        />
        <Link class="button" to={{ sideBySide: false }} onFollow={focusChosenRow}>
          Back to the list
        </Link>
      </div>
      <Notices notices={missingCount > 0 ? [{ message: missing }, ...notices] : notices} />
      <table aria-labelledby="sides-title" style={{ '--count': sides.length }}>
        <thead>
          <tr>
            <td />
            {sides.map(({ key, rank, title, variant }) => (
              <th key={key} scope="col">
                <small>Number {rank}</small>
                {title}
                <small>{VARIANTS[variant]}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr class="links">
            <td />
            {sides.map(({ key, rank }) => (
              <td key={key}>
                <Link
                  to={{ sideBySide: false, pick: key, compare: all.map(keyOf) }}
                  label={`Details of number ${rank}`}
                  onFollow={() => setTimeout(showDetails)}
                >
                  Details
                </Link>{' '}
                {sides.length > 1 && (
                  <Link to={without(key)} label={`Remove number ${rank}`} onFollow={revealSides}>
                    Remove
                  </Link>
                )}
              </td>
            ))}
          </tr>
          {seesPrices &&
            across('Price', ({ list }) => (
              <>
                <Price list={list} />
                {isLowest(list) && <small class="sound">Lowest total</small>}
              </>
            ))}
          {across('To know', ({ verdict }) => verdict)}
        </tbody>
        {rowsAcross(sides.map(({ sections }) => sections)).map(([heading, rows]) => (
          <Section
            key={heading}
            heading={heading}
            rows={rows.filter(({ isSame }) => showsAll || !isSame)}
          />
        ))}
        <tbody>
          <tr class="group">
            <th scope="rowgroup" colSpan={sides.length + 1}>
              To order
            </th>
          </tr>
          {across('Parts', ({ list }) =>
            list.lines.map(({ quantity, designation, total }, index) => (
              <p key={index}>
                {quantity}&nbsp;×&nbsp;{withUnitsTied(designation)}
                {total && list.lines.length > 1 && <small>{moneyText(total)}</small>}
              </p>
            )),
          )}
        </tbody>
      </table>
      {children}
    </section>
  );
}

function showDetails(): void {
  document.getElementById('details')?.focus({ preventScroll: true });
  revealDetails();
}

function Section({ heading, rows }: { heading: string; rows: Row[] }): JSX.Element | null {
  if (!rows[0]) return null;
  return (
    <tbody>
      <tr class="group">
        <th scope="rowgroup" colSpan={rows[0].cells.length + 1}>
          {heading}
        </th>
      </tr>
      {rows.map(({ label, cells, isSame }) => (
        <tr key={label} class={isSame ? 'same' : undefined}>
          <th scope="row">{label}</th>
          {cells.map(({ value, note }, index) => (
            <td key={index}>
              {value ?? '–'} {note && <small>{note}</small>}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}
