import type { Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { InputError, quoted } from '../input/values.js';
import type { Notice } from '../notices.js';
import type { Work } from '../work.js';
import { likeliest, readDimensions } from './dimensions.js';
import { readOwnCode } from './own-codes.js';
import {
  findProfiles,
  isImperial,
  profileKey,
  type KnownProfile,
  type Mention,
} from './profiles.js';
import { plainText, type Reading } from './reading.js';
import { readTraits } from './traits.js';

/** Room for the longest order code that a catalogue can print. */
const MAX_LENGTH = 600;
const MOST_READINGS = 4;

/** An option that is named only to say that the belt lacks it. */
const DECLINED = /(?<!\p{L})(?:WITHOUT|NO|OHNE) (?:(?:V[ -])?GUIDE|PAZ\/PAR|PAZ|PAR)(?!\p{L})/gu;
const BELT_WORD = /BELT|RIEMEN(?!SCHEIBE)/;
/** The range of stock inch pulleys. */
const INCH_PULLEY_TEETH = { fewest: 10, most: 156 } as const;
const GUIDE_WORDS = ['GUIDE', 'GUIDED', 'K', 'TK', 'KEILLEISTE', 'FÜHRUNGSKEIL'];

export function* readDesignation(catalogue: Catalogue, designation: string): Work<Reading> {
  if (designation.length > MAX_LENGTH) {
    throw new InputError(
      'designation',
      `may have ${MAX_LENGTH} characters, but has ${designation.length}.`,
    );
  }
  const reading =
    (yield* readOwnCode(catalogue, designation, true)) ??
    (yield* readFreely(catalogue, designation)) ??
    (yield* readOwnCode(catalogue, designation, false));
  if (reading) return reading;
  throw new InputError(
    'designation',
    `${quoted(designation)} names no known tooth profile. Give one such as T10, AT5 or H, as in "25 T10/1250".`,
  );
}

export function offersOfProfile(
  { data, offers }: Catalogue,
  { code, pitchMm }: KnownProfile,
): Offer[] {
  const key = profileKey(code);
  const alike = new Set(
    data.profiles.filter((each) => profileKey(each.code) === key && each.pitchMm === pitchMm),
  );
  return offers.filter(({ belt }) => alike.has(belt.profile));
}

/** "40 T10/20-2" is a pulley's overall width, its teeth and its flanges. */
function isPulley({ before, after }: Mention): boolean {
  return (
    (/\d ?$/.test(before) && /^ ?\/ ?\d{2,3} ?- ?[02](?![\d.,])/.test(after)) ||
    (/PULLEY|SCHEIBE/.test(before) && !BELT_WORD.test(before + after))
  );
}

/** "24 XL 037" is a belt of 2.4 in, or a pulley of 24 teeth for that width. */
function pulleyDoubts({ profile, before, after }: Mention): Notice[] {
  const teeth = Number(/(?<![\d.,])(\d+)[ -]?$/.exec(before)?.[1]);
  const mayBePulley =
    isImperial(profile) &&
    teeth >= INCH_PULLEY_TEETH.fewest &&
    teeth <= INCH_PULLEY_TEETH.most &&
    /^[ -]?(?:0\d\d|150|[1-5]00)(?!\d)/.test(after) &&
    !BELT_WORD.test(before + after);
  const message = `This is read as a belt, but the ${profile.code} pulley of ${teeth} teeth is named alike. Check which is meant.`;
  return mayBePulley ? [{ code: 'MAY_BE_PULLEY', message }] : [];
}

function* readFreely(catalogue: Catalogue, designation: string): Work<Reading | null> {
  const text = plainText(designation)
    .replace(/(?<!\p{L})GEN[ .]?3(?!\d)/gu, 'GEN III')
    .replace(/HIGH[ -]FLEX(?:IBLE)?/g, 'HF')
    .replace(DECLINED, ' ');
  const readings = findProfiles(catalogue, text)
    .slice(0, MOST_READINGS)
    .flatMap((mention) => {
      const [measured, words] = readDimensions(mention);
      return measured.map((each) => ({ ...each, mention, words }));
    });
  const keys = new Set<string>();
  const [best, ...others] = likeliest(readings).filter(
    ({ dimensions: { profile, widthMm, lengthMm } }) => {
      const key = [profile.code, widthMm, lengthMm].join();
      return !keys.has(key) && keys.add(key);
    },
  );
  if (!best) return null;
  const { profile } = best.mention;
  if (isPulley(best.mention)) {
    throw new InputError(
      'designation',
      `${quoted(designation)} reads as a pulley. Give a belt, as in "25 T10/1250".`,
    );
  }
  const offers = offersOfProfile(catalogue, profile);
  const [traits, words, ignored] = yield* readTraits(best.words, offers);
  const isGuided = profile.code.includes('K') || offers.some(({ belt }) => belt.profile.guide);
  if (!isGuided && ignored.some((word) => GUIDE_WORDS.includes(word))) {
    throw new InputError(
      'designation',
      `${quoted(designation)} speaks of a guide, but ${profile.code} has none. Give the guided profile, as in "50 T10K13/2500".`,
    );
  }
  return {
    ...traits,
    ...(best.mention.isDoubleSided ? { isDoubleSided: true, original: null } : {}),
    // A cord, a fabric or a line is a belt's.
    doubts: words.length > 0 ? traits.doubts : pulleyDoubts(best.mention),
    sizes: [best.dimensions, ...others.slice(0, MOST_READINGS - 1).map((each) => each.dimensions)],
    words: best.mention.isDoubleSided ? [...words, 'DOUBLE SIDED'] : words,
    ignored: [...best.unused, ...ignored],
  };
}
