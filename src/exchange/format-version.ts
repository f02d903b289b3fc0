import { shown } from '../catalogue/validation/text.js';

export const FORMAT_VERSION = 1;

/** Why a file of this version cannot be read; null if it can. */
export function versionFault(version: unknown): string | null {
  if (version === FORMAT_VERSION) return null;
  if (version === undefined) {
    return `This is no Pitchline catalogue: it lacks "formatVersion": ${FORMAT_VERSION}.`;
  }
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    return `The file has formatVersion ${version}, but this release reads only ${FORMAT_VERSION}. Upgrade Pitchline.`;
  }
  return `formatVersion must be the number ${FORMAT_VERSION}, not ${shown(version)}.`;
}
