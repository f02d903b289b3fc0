import type { Offer } from '../../catalogue/belt.js';
import type { Cord, Fabric, Variant } from '../../catalogue/data.js';
import type { Notice } from '../notices.js';
import type { KnownProfile } from './profiles.js';

/** What a designation says of a belt's size. */
export interface Dimensions {
  readonly profile: KnownProfile;
  readonly widthMm: number | null;
  readonly lengthMm: number | null;
}

/** What it says beyond that. */
export interface Traits {
  readonly variant: Variant | null;
  readonly cord: Cord | null;
  readonly fabric: Fabric | null;
  readonly isDoubleSided: boolean;
  /** The catalogue's belt that it names. */
  readonly original: Offer | null;
  /** What it leaves open. */
  readonly doubts: readonly Notice[];
}

export interface Reading extends Traits {
  /** The likeliest first. There is more than one only where they are about as likely. */
  readonly sizes: readonly [Dimensions, ...Dimensions[]];
  /** The words that gave the traits. */
  readonly words: readonly string[];
  /** Words and figures that meant nothing. */
  readonly ignored: readonly string[];
}

/** Upper case, with one kind of dash, of times sign and of space. */
export function plainText(text: string): string {
  return text
    .replace(/[®™©]/g, ' ')
    .replace(/[″”]/g, '"')
    .replace(/[¼-¾⅛-⅞]/g, ' $&')
    .normalize('NFKC')
    .replace(/⁄/g, '/')
    .toUpperCase()
    .replace(/\p{Pd}|−/gu, '-')
    .replace(/[×*]/g, 'X')
    .replace(/\s+/g, ' ')
    .trim();
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
