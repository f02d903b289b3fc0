import type { Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { InputError, quoted } from '../input/values.js';
import { likeliest, readDimensions } from './dimensions.js';
import { readOwnCode } from './own-codes.js';
import { findProfiles, profileKey, type KnownProfile } from './profiles.js';
import { plainText, type Reading } from './reading.js';
import { readTraits } from './traits.js';

/** Room for the longest order code that a catalogue can print. */
const MAX_LENGTH = 600;
const MOST_READINGS = 4;

export function readDesignation(catalogue: Catalogue, designation: string): Reading {
  if (designation.length > MAX_LENGTH) {
    throw new InputError(
      'designation',
      `may have ${MAX_LENGTH} characters, but has ${designation.length}.`,
    );
  }
  const reading =
    readOwnCode(catalogue, designation, true) ??
    readFreely(catalogue, designation) ??
    readOwnCode(catalogue, designation, false);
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

function readFreely(catalogue: Catalogue, designation: string): Reading | null {
  const text = plainText(designation).replace(/(?<!\p{L})GEN[ .]?3(?!\d)/gu, 'GEN III');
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
  const [traits, words, ignored] = readTraits(
    best.words,
    offersOfProfile(catalogue, best.mention.profile),
  );
  return {
    ...traits,
    ...(best.mention.isDoubleSided ? { isDoubleSided: true, original: null } : {}),
    sizes: [best.dimensions, ...others.slice(0, MOST_READINGS - 1).map((each) => each.dimensions)],
    words: best.mention.isDoubleSided ? [...words, 'DOUBLE SIDED'] : words,
    ignored: [...best.unused, ...ignored],
  };
}
