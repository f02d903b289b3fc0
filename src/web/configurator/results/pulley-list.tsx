import type { JSX } from 'preact';
import type { Design } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { assumptionsOf } from '../quotation/of-design.js';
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
  const count =
    'beltCount' in design && design.beltCount > 1 ? `\u00a0×\u00a0${design.beltCount}` : '';
  return (
    <dl class="pulleys">
      {pulleysToOrder(design).map((pulley) => (
        <div key={pulley.name}>
          <dt>
            {capitalised(pulley.name)}
            {count}
          </dt>
          <dd>
            <b>{pulley.article?.designation ?? design.rating.belt.profile.code}</b>
            {pulley.article
              ? ` from ${pulley.article.supplier}`
              : `, ${WITHOUT_ARTICLE[pulley.stock]}`}
          </dd>
          <dd class="muted">{buildText(pulley, units)}</dd>
          <dd class="muted">{boreText(pulley, units)}</dd>
        </div>
      ))}
    </dl>
  );
}

/**
 * The same in sentences, for each line of the parts list. That has the belt first, then a line for
 * each article or, where there is none, each number of teeth, in the pulleys' order.
 */
export function notesOnParts(design: Design, units: Units): string[][] {
  const lines = new Map<string, Map<string, string[]>>();
  for (const pulley of pulleysToOrder(design)) {
    const { article, teeth, stock } = pulley;
    const key = JSON.stringify(article ?? teeth);
    const supply = article ? '' : `, ${WITHOUT_ARTICLE[stock]}`;
    const text = `${buildText(pulley, units)}${supply}. ${boreText(pulley, units)}`;
    const namesByText = lines.get(key) ?? new Map<string, string[]>();
    lines.set(key, namesByText.set(text, [...(namesByText.get(text) ?? []), pulley.name]));
  }
  const notes = [...lines.values()].map((namesByText) =>
    [...namesByText]
      .map(([text, names]) => `${capitalised(names.join(', '))}: ${text}`)
      .concat(assumptionsOf(design)),
  );
  return [[], ...notes];
}

/** A ranking knows only the smaller pulley. It counts a second one for the mass and the price. */
function pulleysToOrder(design: Design): Pulley[] {
  return design.__typename === 'Candidate' ? design.pulleys.slice(0, 1) : design.pulleys;
}

function buildText({ teeth, needsFlanges }: Pulley, units: Units): string {
  const flanges = needsFlanges ? 'flanges on both sides' : 'no flanges needed';
  return `${units.show(teeth, 'teeth')}, ${flanges}`;
}

function boreText({ shaftMm, maxBoreMm, isBoreAssumed, article }: Pulley, units: Units): string {
  const pilotMm = article?.pilotBoreMm;
  const pilot = pilotMm ? `pilot ${units.show(pilotMm, 'mm')}, ` : '';
  // Rounded down, so that an assumed bore is not shown larger than it is.
  const largest = inUnits(`up to ${Math.floor(maxBoreMm * 100 + 1e-9) / 100} mm`, units);
  const range = `${pilot}${largest}${isBoreAssumed ? ' assumed' : ''}`;
  if (shaftMm === null) return `Bore: ${range}`;
  const bush = pilotMm && shaftMm < pilotMm ? '. The shaft is thinner than the pilot bore.' : '';
  return `Bore ${units.show(shaftMm, 'mm', 4)} (${range})${bush}`;
}
