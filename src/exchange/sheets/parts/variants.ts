// What the legend and the footnotes say of each variant.
import type { Variant, VariantData } from '../../../catalogue/data.js';
import { from, type Draft, type Figure, type Printed } from '../printed.js';
import { figureOf, GAP, NUMBER, pattern, source, WHOLE } from '../text/patterns.js';
import type { Match, SheetText } from '../text/sheet-text.js';
import type { Title } from './title.js';
import { SHORT_JOINT } from './width-table.js';

const NAMED_TEETH = source`(?:ALPHA )?(?<name>LINEAR|FLEX|V)${GAP}(?<teeth>${WHOLE})`;
// Not the words "limited to z_eB max", whatever follows them.
const TEETH = pattern`(?<!(?:to|auf)\s)z eB max${GAP}(?:(?:[\s,;/]{0,3}${NAMED_TEETH}){1,3}|(?<all>${WHOLE}))`;
const STRAIN = pattern`ε zul${GAP}(?<percent>${NUMBER}) %`;
const SHARES = pattern`(?:F zul|allowable tensile force|zulässige Zugkraft)${GAP}(?:equivalent to|equals|corresponds to|is|entspricht|beträgt)? (?<shares>${NUMBER}(?: %)?(?: / ${NUMBER})? %)(?: \( ALPHA LINEAR / V \))?`;
const JOINT_SHARE = pattern`(?:${SHORT_JOINT})[\s:,-]{1,3}(?:[^\d\0\[\]\t]{0,45})(?<percent>${NUMBER}) %`;

export interface VariantNotes {
  readonly teeth: readonly Match[];
  readonly strain: Figure | undefined;
  readonly shares: readonly Match[];
  readonly jointShare: Figure | undefined;
}

/** These are taken before the width table, whose headings they resemble or stand in. */
export function takeVariantNotes(text: SheetText): VariantNotes {
  const percent = (what: string, matches: readonly Match[]): Figure | undefined =>
    text.agreed(
      what,
      matches.map((match) => figureOf(match.group('percent'))),
    );
  return {
    teeth: text.take(TEETH),
    strain: percent('the allowable strain', text.take(STRAIN)),
    jointShare: percent("a short joint's share of the force", text.take(JOINT_SHARE)),
    shares: text.take(SHARES),
  };
}

/** `made` are the variants that have a force in the width table. */
export function readVariants(
  text: SheetText,
  notes: VariantNotes,
  made: readonly Printed<Variant>[],
  title: Title,
): Draft<VariantData>[] {
  if (notes.jointShare && made.length > 0 && !made.some(({ value }) => value === 'V_SHORT_JOINT')) {
    text.report('SUSPICIOUS', notes.jointShare, 'Not found: the forces of the short joint.');
  }
  return made.map((variant) => {
    const isJoint = variant.value === 'V_SHORT_JOINT';
    const line = isJoint ? 'V' : variant.value;
    if (!title.variants.includes(line)) {
      text.report('ERROR', variant, `The table has ALPHA ${line}, but the title has not.`);
    }
    const share = shareOf(text, notes, line, title);
    const { jointShare } = notes;
    return {
      variant,
      maxLoadedTeeth: teethOf(text, notes, line, title),
      orderName: from(title, `optibelt ALPHA ${line}`),
      // The strain is that at the cords' full allowable force, which a weld does not take.
      allowableStrainPercent: line === title.variants[0] && !isJoint ? notes.strain : undefined,
      allowableForcePercent: isJoint
        ? share && jointShare && { ...jointShare, value: (share.value * jointShare.value) / 100 }
        : share,
    };
  });
}

function teethOf(
  text: SheetText,
  notes: VariantNotes,
  line: Variant,
  title: Title,
): Figure | undefined {
  const places = notes.teeth.flatMap((match) => {
    // One figure for two variants would give the weld the strength of the open belt.
    const all = title.variants.length === 1 ? match.group('all') : undefined;
    const named = match
      .split(pattern`${NAMED_TEETH}`)
      .filter((part) => part.group('name')?.value.toUpperCase() === line);
    return [all, ...named.map((part) => part.group('teeth'))].flatMap(
      (teeth) => figureOf(teeth) ?? [],
    );
  });
  const what = `the most teeth in mesh of ${line}`;
  if (places.length === 0) text.report('ERROR', null, `Not found: ${what} (z eB max).`);
  return text.agreed(what, places);
}

/** The shares stand in the order of the title: "25 % / 12.5 %" for LINEAR / V. */
function shareOf(
  text: SheetText,
  notes: VariantNotes,
  line: Variant,
  title: Title,
): Figure | undefined {
  const shares = notes.shares.map((match) => {
    const figures = match.group('shares')?.split(pattern`${NUMBER}`);
    return figureOf(figures?.[title.variants.indexOf(line)]);
  });
  return text.agreed(`the allowable share of the breaking force for ${line}`, shares);
}
