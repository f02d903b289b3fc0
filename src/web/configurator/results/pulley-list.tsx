import type { JSX } from 'preact';
import type { Design } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { inUnits } from '../sentences.js';
import type { Units } from '../units.js';
import { capitalised } from '../words.js';

type Pulley = Design['pulleys'][number];

const WITHOUT_ARTICLE: Readonly<Record<Pulley['stock'], string>> = {
  STOCK: 'a stock size',
  NOT_STOCK: 'made to order',
  UNKNOWN: 'no stock known',
};

/** The toothed pulleys for one belt, as they are ordered. */
export function PulleyList({ design }: { readonly design: Design }): JSX.Element {
  const units = useUnits();
  const count = 'beltCount' in design && design.beltCount > 1 ? `${design.beltCount} × ` : '';
  return (
    <dl class="pulleys">
      {design.pulleys.map((pulley) => (
        <div key={pulley.name}>
          <dt>{capitalised(pulley.name)}</dt>
          <dd>
            {count}
            <b>{pulley.article?.designation ?? design.rating.belt.profile.code}</b>
            {pulley.article
              ? ` from ${pulley.article.supplier}`
              : `, ${WITHOUT_ARTICLE[pulley.stock]}`}
          </dd>
          <dd class="muted">
            {[
              units.show(pulley.teeth, 'teeth'),
              boreText(pulley, units),
              pulley.needsFlanges ? 'flanges on both sides' : 'no flanges needed',
            ].join(' · ')}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function boreText({ shaftMm, maxBoreMm, isBoreAssumed, article }: Pulley, units: Units): string {
  const pilot = article?.pilotBoreMm ? `pilot ${units.show(article.pilotBoreMm, 'mm')}, ` : '';
  // Down to the tenth, so that an assumed bore is not shown larger than it is.
  const largest = `up to ${Math.floor(maxBoreMm * 10 + 1e-9) / 10} mm`;
  const range = `${pilot}${inUnits(largest, units)}${isBoreAssumed ? ' assumed' : ''}`;
  return shaftMm === null ? `bore: ${range}` : `bore ${units.showGiven(shaftMm, 'mm')} (${range})`;
}
