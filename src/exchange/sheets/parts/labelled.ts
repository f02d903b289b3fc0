// The figures that stand beside a label.
import type { BeltData, ProfileData } from '../../../catalogue/data.js';
import type { Draft, Figure } from '../printed.js';
import {
  figureOf,
  GAP,
  NEGATION,
  NUMBER,
  pattern,
  source,
  WHOLE,
  WORD_START,
} from '../text/patterns.js';
import type { SheetText } from '../text/sheet-text.js';

interface Label {
  /** As a message names it. */
  readonly what: string;
  /** In English and German. */
  readonly words: string;
  readonly symbol?: string;
  /** The symbol means nothing else, so it needs no words. */
  readonly isUnique?: boolean;
  readonly unit: string;
  /** How grave it is if the sheet lacks it. Null where some sheets rightly do. */
  readonly ifMissing: 'ERROR' | 'SUSPICIOUS' | 'NOTE' | null;
}

const MM = source`mm(?! /)`;
const MINIMUM = source`min(?:imum|\.)?`;
const TEETH = source`${MINIMUM} (?:no\.|number) of teeth`;
/** A label does not pass over a negation, which must stay to be reported. */
const IN_LABEL = source`(?:(?!${NEGATION})[^\d\0:=])`;
/** The rest of a label, up to its colon. */
const REST = source`${IN_LABEL}{0,45}:`;
const REMARK = source`(?: [,(]${IN_LABEL}{1,25}(?=:))?`;
const TOLERANCE = { unit: MM, ifMissing: 'NOTE' } as const;
const IDLER = { symbol: source`d min`, unit: MM, ifMissing: 'SUSPICIOUS' } as const;

const PROFILE_LABELS = {
  pitchMm: {
    what: 'the tooth pitch',
    // Not the legend "t Tooth pitch [mm]".
    words: source`(?<!\bt\s)(?:tooth pitch|(?:Zahn)?teilung|pitch(?= t\b| :))`,
    symbol: 't',
    unit: MM,
    ifMissing: 'ERROR',
  },
  toothHeightMm: { what: 'the tooth height', words: source`tooth height|Zahnhöhe`, ...TOLERANCE },
  toothTipWidthMm: {
    what: 'the tooth tip width',
    words: source`tooth (?:tip|head) width|Zahnkopfbreite`,
    ...TOLERANCE,
  },
  flankAngleDeg: {
    what: 'the flank angle',
    words: source`(?:tooth )?flank angle|(?:Zahn)?flankenwinkel`,
    unit: '°',
    ifMissing: 'NOTE',
  },
} satisfies Partial<Record<keyof ProfileData, Label>>;

const BELT_LABELS = {
  thicknessMm: {
    what: 'the thickness',
    words: source`(?:(?:total|overall|belt) (?:thickness|height)|Gesamt(?:höhe|dicke|stärke))(?:,? (?:without|w/o|ohne)[^\d\0:=\t\n]{1,25})?`,
    ...TOLERANCE,
  },
  lengthToleranceMmPerM: {
    what: 'the length tolerance',
    words: source`length tolerance|Längentoleranz`,
    unit: source`mm / m`,
    ifMissing: 'NOTE',
  },
  widthToleranceMm: {
    what: 'the width tolerance',
    words: source`width tolerance|Breitentoleranz`,
    ...TOLERANCE,
  },
  thicknessToleranceMm: {
    what: 'the thickness tolerance',
    words: source`(?:thickness|height) tolerance|(?:Höhen|Dicken)toleranz`,
    ...TOLERANCE,
  },
  minClampTeeth: {
    what: 'the fewest teeth in a clamping plate',
    words: source`(?:${TEETH} in mesh|Minde?stzähnezahl im Eingriff)${REST}`,
    symbol: source`z CP min`,
    isUnique: true,
    unit: '',
    ifMissing: null,
  },
  minPulleyTeeth: {
    what: 'the fewest teeth of a pulley',
    words: source`(?:${TEETH}|Minde?stzähnezahl)(?! in mesh| im Eingriff)${REST}`,
    symbol: source`z min`,
    isUnique: true,
    unit: '',
    ifMissing: 'ERROR',
  },
  minPitchDiameterMm: {
    what: 'the smallest pitch diameter, which confirms the fewest teeth',
    words: source`${MINIMUM} pitch diameter${IN_LABEL}{0,20}pulleys? :|Minde?stwirkdurchmesser${REST}`,
    symbol: source`d w min`,
    isUnique: true,
    unit: MM,
    ifMissing: 'SUSPICIOUS',
  },
  minInsideIdlerDiameterMm: {
    what: 'the smallest inside idler',
    words: source`(?:(?:inside|inner) idlers?|Innenrollen?)${REMARK}`,
    ...IDLER,
  },
  minOutsideIdlerDiameterMm: {
    what: 'the smallest outside idler',
    // Not the heading "inside and outside idlers".
    words: source`(?<![au]nd\s)(?:(?:outside|outer|back) idlers?|(?:Au(?:ß|ss)en|Rücken)rollen?)${REMARK}`,
    ...IDLER,
  },
  maxBeltSpeedMPerS: {
    what: 'the highest belt speed',
    words: source`max(?:imum|imale|\.)? (?:belt speed|Riemengeschwindigkeit)`,
    symbol: source`v max`,
    isUnique: true,
    unit: source`m / s`,
    ifMissing: 'NOTE',
  },
} satisfies Partial<Record<keyof BeltData, Label>>;

const BENDING = source`(?:(?:back|reverse|counter|contra) -? (?:bending|flex(?:ure|ing))|(?:Gegen|Rück|Wechsel)biegung)`;
const WITH_BENDING = source`(?:with|for|mit|bei) ${BENDING}`;
/** As in "z min = 15 (with back bending: 20)" or "z min = 15, 20 mit Gegenbiegung". */
const REVERSE_TEETH = pattern`(?<=z min${GAP}${WHOLE})(?: \(?(?:without|ohne) ${BENDING}\)?)?[\s,;/(]{1,4}(?:${WITH_BENDING}${GAP}(?:z min${GAP})?(?<after>${WHOLE})(?! (?:mm|%))|(?<before>${WHOLE}) \(?${WITH_BENDING}(?![\s:=]{0,5}(?:z min${GAP})?\d))`;

export function readLabelled(text: SheetText): {
  profile: Draft<ProfileData>;
  belt: Draft<BeltData>;
} {
  const readAll = (labels: Record<string, Label>): Record<string, Figure | undefined> =>
    Object.fromEntries(Object.entries(labels).map(([name, label]) => [name, read(text, label)]));
  // Taken first, since it is found by the figure before it.
  const minPulleyTeethReverseBending = text.agreed(
    'the fewest teeth with back bending',
    text
      .take(REVERSE_TEETH)
      .map((match) => figureOf(match.group('after') ?? match.group('before'))),
  );
  return {
    profile: readAll(PROFILE_LABELS),
    belt: { ...readAll(BELT_LABELS), minPulleyTeethReverseBending },
  };
}

function read(text: SheetText, label: Label): Figure | undefined {
  const { what, words, symbol = '', isUnique, unit, ifMissing } = label;
  const name = source`${WORD_START}(?:(?:${words})${GAP}(?:${symbol})?${isUnique ? `|${symbol}` : ''})`;
  const figure = source`(?:± )?(?<figure>${NUMBER})`;
  // The unit follows the figure, or stands in brackets before it on the same line.
  const matches = [
    ...text.take(pattern`${name}${GAP}${figure}${unit && source` ${unit}`}(?!\p{L})`),
    ...text.take(pattern`${name} \[${unit || '-'}\](?!\n)${GAP}${figure}`),
  ];
  if (matches.length === 0 && ifMissing) text.report(ifMissing, null, `Not found: ${what}.`);
  return text.agreed(
    what,
    matches.map((match) => figureOf(match.group('figure'))),
  );
}
