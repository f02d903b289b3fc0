// What the words of a designation say: the make-up, cord and fabric, and perhaps the very belt.
import type { Offer } from '../../catalogue/belt.js';
import { CORDS, FABRICS, type Cord, type Fabric, type Variant } from '../../catalogue/data.js';
import { CORD_CODES, FABRIC_CODES, orderCodeOutline } from '../../catalogue/order-code.js';
import type { Notice } from '../notices.js';
import type { Work } from '../work.js';
import { cordText } from './comparison.js';
import { plainText, type Traits } from './reading.js';

/** In each list the first that is found counts, so the more particular comes first. */
type Vocabulary<T> = readonly (readonly [meaning: T, phrase: string])[];

const phrases = <T>(meaning: T, ...list: string[]): Vocabulary<T> =>
  list.map((phrase) => [meaning, phrase]);

const VARIANT_WORDS: Vocabulary<Variant> = [
  ...phrases<Variant>('V_SHORT_JOINT', 'SHORT JOINT'),
  ...phrases<Variant>('LINEAR', 'LINEAR', 'OPEN ENDED', 'OPEN END', 'OPEN', 'METERWARE', 'ROLL'),
  ...phrases<Variant>('V', 'V', 'WELDED', 'JOINED', 'VERSCHWEISST'),
  ...phrases<Variant>('FLEX', 'FLEX', 'ENDLESS', 'ENDLOS'),
];

const CORD_WORDS: Vocabulary<Cord> = [
  ...phrases<Cord>('STAINLESS_STEEL', 'STAINLESS STEEL', 'STAINLESS', 'EDELSTAHL', 'INOX', 'VA'),
  ...phrases<Cord>('ARAMID', 'ARAMID', 'KEVLAR'),
  ...CORDS.flatMap((cord) => phrases(cord, CORD_CODES[cord])),
  ...phrases<Cord>('STEEL', 'STEEL', 'STAHL'),
];

const FABRIC_WORDS: Vocabulary<Fabric> = FABRICS.toReversed().flatMap((fabric) =>
  phrases(fabric, FABRIC_CODES[fabric]),
);

const DOUBLE_SIDED_WORDS = [
  ...phrases(true, 'DOUBLE SIDED', 'DOUBLE TOOTHED', 'DOUBLE', 'DUAL', 'TWIN'),
  ...phrases(true, 'DOPPELVERZAHNT', 'DOPPELT VERZAHNT', 'DOPPELZAHNRIEMEN'),
  ...phrases(true, 'D', 'DA', 'DB', 'DD', 'DL', 'DR', 'TP'),
];

/** An unknown word this short is taken for a maker's mark, such as HP, unless it is plain speech. */
const LONGEST_MARK = 3;
const PLAIN_WORDS = new Set([
  ...'A AN AND ARE FOR I IN IS IT MY NEW OF OLD ON ONE OR OUR RED THE TO WE YOU'.split(' '),
  ...'DAS DER DIE EIN FÜR MIT ROT UND VON WIR'.split(' '),
  // Labels that have lost their figure.
  ...'B L W Z'.split(' '),
]);

/** They come with any designation, and are not worth a mention. */
const FILLERS = new Set([
  'X',
  'MM',
  'BY',
  'BELT',
  'BELTS',
  'TIMING',
  'PU',
  'ZAHNRIEMEN',
  'CORD',
  'CORDS',
]);

function wordsOf(text: string): string[] {
  return plainText(text).match(/\p{L}+/gu) ?? [];
}

/** The offers are those of the profile. Gives also the words that meant something, and the rest. */
export function* readTraits(
  text: string,
  offers: readonly Offer[],
): Work<[Traits, meant: string[], ignored: string[]]> {
  const words = new Set(wordsOf(text));
  const understood = new Set(FILLERS);
  const find = <T>(vocabulary: Vocabulary<T>): T | null => {
    const found = vocabulary.find(([, phrase]) => {
      const parts = wordsOf(phrase);
      return parts.length > 0 && parts.every((word) => words.has(word));
    });
    for (const word of wordsOf(found?.[1] ?? '')) understood.add(word);
    return found?.[0] ?? null;
  };
  const ownFabrics = [...new Set(offers.flatMap(({ belt }) => belt.fabrics))].flatMap(
    ({ fabric, orderCode }) => (orderCode === null ? [] : phrases(fabric, orderCode)),
  );
  const cord = find(CORD_WORDS);
  const fabric = find([...FABRIC_WORDS, ...ownFabrics]);
  const isDoubleSided = find(DOUBLE_SIDED_WORDS) ?? false;
  const variant = find(VARIANT_WORDS);
  const named = isDoubleSided ? null : yield* namedOffer(words, cord, offers);
  const ownWords = named ? [...lineWords(named), ...markWords(named)] : [];
  // A mark that the named belt lacks may stand for a stronger version of it.
  const isOtherVersion = [...words].some(
    (word) => isMark(word) && !understood.has(word) && !ownWords.includes(word),
  );
  const line = isOtherVersion ? null : named;
  if (line) for (const word of ownWords) understood.add(word);
  // A line whose codes name the cord is made with others too, which the catalogue may lack.
  const isCordOpen = line !== null && cord === null && printsCord(line);
  const original = isCordOpen ? null : line;
  return [
    {
      variant: line?.variant ?? variant,
      cord: cord ?? original?.belt.cord ?? null,
      fabric,
      isDoubleSided,
      original,
      doubts: isCordOpen ? [cordNotNamed(line)] : [],
    },
    [...words].filter((word) => understood.has(word) && !FILLERS.has(word)),
    [...words].filter((word) => !understood.has(word)),
  ];
}

function printsCord(offer: Offer): boolean {
  const words = codeWords(offer);
  return wordsOf(CORD_CODES[offer.belt.cord]).every((word) => words.includes(word));
}

function cordNotNamed({ belt }: Offer): Notice {
  const message =
    `The designation names no cord. The catalogue has this line with ${cordText(belt.cord)}: if ` +
    `the belt has those, add ${CORD_CODES[belt.cord]} to have the replacements compared with it.`;
  return { code: 'CORD_NOT_NAMED', message };
}

function isMark(word: string): boolean {
  return word.length <= LONGEST_MARK && !PLAIN_WORDS.has(word);
}

/** The last word of a line's name tells it apart, but alone a V or a FLEX is any maker's. */
function namesLine(words: ReadonlySet<string>, offer: Offer): boolean {
  const [last = '', ...others] = lineWords(offer).reverse();
  return words.has(last) && (others.length === 0 || others.some((word) => words.has(word)));
}

function lineWords({ orderName }: Offer): string[] {
  return wordsOf(orderName ?? '');
}

function codeWords(offer: Offer): string[] {
  return wordsOf(orderCodeOutline(offer, null, () => ' ') ?? '');
}

/** What its order code has beyond line, profile and cord, such as GEN III. */
function markWords(offer: Offer): string[] {
  const { profile, cord } = offer.belt;
  const usual = [
    ...lineWords(offer),
    ...wordsOf(`${profile.code} ${CORD_CODES[cord]}`),
    ...FILLERS,
  ];
  return codeWords(offer).filter((word) => !usual.includes(word));
}

/** The one belt whose line or marks are all there. */
function* namedOffer(
  words: ReadonlySet<string>,
  cord: Cord | null,
  offers: readonly Offer[],
): Work<Offer | null> {
  const named: { offer: Offer; evidence: number }[] = [];
  for (const offer of offers) {
    if (cord !== null && cord !== offer.belt.cord) continue;
    const [marks, hasLine] = [markWords(offer), namesLine(words, offer)];
    if (marks.every((word) => words.has(word)) && (hasLine || marks.length > 1)) {
      named.push({ offer, evidence: marks.length + Number(hasLine) });
    }
    yield;
  }
  const [best, next] = named.sort((a, b) => b.evidence - a.evidence);
  return best && best.evidence !== next?.evidence ? best.offer : null;
}
