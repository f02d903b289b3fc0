import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import { useAccess } from '../prices/access.js';
import { moneyText, type Money, type PartsList } from '../prices/money.js';
import { inUnits, withUnitsTied } from '../sentences.js';

interface Props {
  readonly list: PartsList;
  /** In the place of the first columns' titles, which saves a row on paper. */
  readonly heading?: JSX.Element;
  /** More about each line, in a column of its own. */
  readonly notes?: readonly (readonly string[])[];
}

export function PartsTable({ list, heading, notes }: Props): JSX.Element {
  const units = useUnits();
  const { seesPrices } = useAccess();
  const amount = (money: Money | null): JSX.Element => (
    <td class="figure">{money ? moneyText(money) : <span class="muted">no price</span>}</td>
  );
  const notIncluded = list.notIncluded.map((text) => inUnits(text, units)).join(' ');
  return (
    <>
      <table class="parts-list" aria-label="Parts list">
        <thead>
          <tr>
            {heading ? (
              <th colSpan={notes ? 3 : 2}>{heading}</th>
            ) : (
              <>
                <th>Qty</th>
                <th>Part</th>
              </>
            )}
            {seesPrices && <th class="figure">Unit price</th>}
            {seesPrices && <th class="figure">Amount</th>}
          </tr>
        </thead>
        <tbody>
          {list.lines.map(({ quantity, designation, supplier, unitPrice, total }, index) => (
            <tr key={index}>
              <td>{quantity}&nbsp;×</td>
              <th scope="row">
                {withUnitsTied(designation)} {supplier && <small>{supplier}</small>}
              </th>
              {notes && (
                <td class="muted">
                  {notes[index]?.map((note) => (
                    <p key={note}>{note}</p>
                  ))}
                </td>
              )}
              {seesPrices && amount(unitPrice)}
              {seesPrices && amount(total)}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="parts-foot">
        {seesPrices && (
          <p class="total">
            {list.total ? (
              <>
                Total <b>{moneyText(list.total)}</b>
              </>
            ) : (
              'No total, since a part has no price'
            )}
          </p>
        )}
        {notIncluded && <p class="muted">Not included: {notIncluded}</p>}
      </div>
    </>
  );
}
