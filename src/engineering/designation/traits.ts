// What the words of a designation say: the make-up, cord and fabric, and perhaps the very belt.
import type { Offer } from '../../catalogue/belt.js';
import { CORDS, FABRICS, type Cord, type Fabric, type Variant } from '../../catalogue/data.js';
import { CORD_CODES, FABRIC_CODES, orderCodeOutline } from '../../catalogue/order-code.js';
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
  ...phrases<Cord>('STAINLESS_STEEL', 'STAINLESS STEEL', 'STAINLESS', 'EDELSTAHL'),
  ...phrases<Cord>('ARAMID', 'ARAMID', 'KEVLAR'),
  ...CORDS.flatMap((cord) => phrases(cord, CORD_CODES[cord])),
  ...phrases<Cord>('STEEL', 'STEEL', 'STAHL'),
];

const FABRIC_WORDS: Vocabulary<Fabric> = FABRICS.toReversed().flatMap((fabric) =>
  phrases(fabric, FABRIC_CODES[fabric]),
);

const DOUBLE_SIDED_WORDS = phrases(true, 'DOUBLE SIDED', 'DOPPELVERZAHNT', 'DL', 'DR', 'DD');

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
export function readTraits(
  text: string,
  offers: readonly Offer[],
): [Traits, meant: string[], ignored: string[]] {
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
  const original = isDoubleSided ? null : namedOffer(words, cord, offers);
  for (const word of original ? [...lineWords(original), ...markWords(original)] : [])
    understood.add(word);
  return [
    {
      variant: original?.variant ?? variant,
      cord: cord ?? original?.belt.cord ?? null,
      fabric,
      isDoubleSided,
      original,
    },
    [...words].filter((word) => understood.has(word) && !FILLERS.has(word)),
    [...words].filter((word) => !understood.has(word)),
  ];
}

function lineWords({ orderName }: Offer): string[] {
  return wordsOf(orderName ?? '');
}

/** What its order code has beyond line, profile and cord, such as GEN III. */
function markWords(offer: Offer): string[] {
  const { profile, cord } = offer.belt;
  const usual = [
    ...lineWords(offer),
    ...wordsOf(`${profile.code} ${CORD_CODES[cord]}`),
    ...FILLERS,
  ];
  return wordsOf(orderCodeOutline(offer, null, () => ' ') ?? '').filter(
    (word) => !usual.includes(word),
  );
}

/** The one belt whose line or marks are all there. The last word of a line's name tells it apart. */
function namedOffer(
  words: ReadonlySet<string>,
  cord: Cord | null,
  offers: readonly Offer[],
): Offer | null {
  const named = offers
    .filter((offer) => (cord ?? offer.belt.cord) === offer.belt.cord)
    .map((offer) => ({
      offer,
      marks: markWords(offer),
      hasLine: words.has(lineWords(offer).at(-1) ?? ''),
    }))
    .filter(
      ({ marks, hasLine }) =>
        marks.every((word) => words.has(word)) && (hasLine || marks.length > 1),
    )
    .map(({ offer, marks, hasLine }) => ({ offer, evidence: marks.length + Number(hasLine) }))
    .sort((a, b) => b.evidence - a.evidence);
  const [best, next] = named;
  return best && best.evidence !== next?.evidence ? best.offer : null;
}
