import { VARIANTS, type BeltData } from '../../catalogue/data.js';
import { checkDimensions } from './checks/dimensions.js';
import { checkRatings } from './checks/ratings.js';
import { checkUnread } from './checks/unread.js';
import { checkWidths } from './checks/widths.js';
import { CORD_NAMES, readConstruction } from './parts/construction.js';
import { readGuide } from './parts/guide.js';
import { readIntermediateWidths } from './parts/intermediate-widths.js';
import { readLabelled } from './parts/labelled.js';
import { readRatings } from './parts/rating-table.js';
import { PROFILE_CODE, profileCode, readTitle, type Title } from './parts/title.js';
import { readVariants, takeVariantNotes } from './parts/variants.js';
import { readWidthTable } from './parts/width-table.js';
import { readWidths } from './parts/widths.js';
import { from, type Draft, type SheetDraft } from './printed.js';
import { SheetRefusedError } from './refusal.js';
import { pattern, WORD_START } from './text/patterns.js';
import { SheetText, type Remark } from './text/sheet-text.js';

const PROFILE = pattern`${WORD_START}Profile? [:\t][\s:]{0,2}(?<code>${PROFILE_CODE})`;
const EDITION = pattern`(?:©|Optibelt GmbH|edition|Ausgabe|Stand)[^\d\0]{0,40}(?<edition>(?:0[1-9]|1[0-2])[/.](?:19|20)\d\d)(?!\d)`;

/** Reads the text of one sheet, and checks it against itself. Throws SheetRefusedError. */
export function readLines(lines: readonly string[]): { draft: SheetDraft; remarks: Remark[] } {
  const text = new SheetText(lines);
  const title = readTitle(text);
  const profiles = text.take(PROFILE).flatMap((match) => match.group('code') ?? []);
  text.agreed('the profile', [
    from(title, title.profile),
    ...profiles.map((code) => from(code, profileCode(code.value))),
  ]);
  const labelled = readLabelled(text);
  const { guide, guideCarriesLoad } = readGuide(text, title);
  const construction = readConstruction(text, title);
  const imprint = readImprint(text);

  const notes = takeVariantNotes(text);
  const widths = readWidths(text, readWidthTable(text), title);
  const limits = widths.flatMap((width) => width.limits ?? []);
  const made = VARIANTS.flatMap(
    (name) => limits.find(({ variant }) => variant?.value === name)?.variant ?? [],
  );
  const variants = readVariants(text, notes, made, title);
  const speedRatings = readRatings(text);
  if (widths.length === 0 && speedRatings.length === 0) throw new SheetRefusedError('NO_TABLES');

  const names = namesOf(title, construction);
  const draft: SheetDraft = {
    family: names.family,
    profile: { ...names.profile, ...labelled.profile, guide },
    belt: {
      ...names.belt,
      ...labelled.belt,
      ...construction,
      ...imprint,
      guideCarriesLoad,
      variants,
      widths,
      speedRatings,
    },
  };
  checkDimensions(text, draft);
  checkWidths(text, widths, variants);
  if (draft.profile.pitchMm) checkRatings(text, speedRatings, draft.profile.pitchMm.value);
  checkUnread(text);
  return { draft, remarks: text.remarks };
}

function readImprint(text: SheetText): Draft<BeltData> {
  const editions = text.take(EDITION).map((match) => match.group('edition'));
  if (editions.length === 0) text.report('NOTE', null, 'Not found: the edition.');
  const edition = text.agreed('the edition', editions);
  return {
    edition: edition && from(edition, edition.value),
    intermediateWidths: readIntermediateWidths(text),
  };
}

/** Codes and names are formed as those of the built-in belts are, so that a new edition replaces its belt. */
function namesOf(title: Title, { cord }: Draft<BeltData>): SheetDraft {
  const { range, variants, profile, cordLetters } = title;
  const [family, familyName] = range === 'FLEX' ? ['FLEX', range] : ['LV', 'LINEAR / V'];
  const letters = cordLetters ?? CORD_NAMES.find((name) => name.cord === cord?.value)?.letters;
  // A sheet for LINEAR alone must not replace one for V alone.
  const code = ['ALPHA', variants.length > 1 ? family : range, profile, letters].filter(Boolean);
  const name = `optibelt ALPHA ${range} ${profile}${cordLetters ? ` - ${cordLetters}` : ''}`;
  return {
    family: {
      code: from(title, `ALPHA-${family}`),
      name: from(title, `optibelt ALPHA ${familyName}`),
      manufacturer: from(title, 'Optibelt'),
    },
    profile: { code: from(title, profile) },
    belt: {
      code: from(title, code.join('-')),
      name: from(title, name),
      family: from(title, `ALPHA-${family}`),
      profile: from(title, profile),
      source: from(title, `Optibelt GmbH, technical data sheet ${name}`),
    },
  };
}
