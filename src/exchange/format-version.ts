import { shown } from '../catalogue/validation/text.js';

export const FORMAT_VERSION = 2;

/** Why a file of this version cannot be read; null if it can. */
export function versionFault(version: unknown): string | null {
  if (version === 1 || version === FORMAT_VERSION) return null;
  if (version === undefined) {
    return `This is no Pitchline catalogue: it lacks "formatVersion": ${FORMAT_VERSION}.`;
  }
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    return `The file has formatVersion ${version}, but this release reads only up to ${FORMAT_VERSION}. Upgrade Pitchline.`;
  }
  return `formatVersion must be the number 1 or ${FORMAT_VERSION}, not ${shown(version)}.`;
}
