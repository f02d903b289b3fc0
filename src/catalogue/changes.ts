import { codeKey, type CatalogueData } from './data.js';
import type { Section } from './validation/shapes.js';

export const CHANGE_KINDS = ['ADDED', 'CHANGED', 'REMOVED'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export const ENTITIES = ['FAMILY', 'PROFILE', 'BELT', 'BELT_PRICES', 'PULLEY_PRICES'] as const;
export type Entity = (typeof ENTITIES)[number];

export const SECTION_OF: Readonly<Record<Entity, Section>> = {
  FAMILY: 'families',
  PROFILE: 'profiles',
  BELT: 'belts',
  BELT_PRICES: 'beltPrices',
  PULLEY_PRICES: 'pulleyPrices',
};

export interface Change {
  readonly kind: ChangeKind;
  readonly entity: Entity;
  readonly code: string;
  /** The fields that differ; empty unless the kind is CHANGED. */
  readonly fields: readonly string[];
  /** The codes of the belts whose ratings a profile's change alters, if there are any. */
  readonly reratedBelts?: readonly string[];
}

const CODES_IN_SUMMARY = 5;

const NOUNS: Record<Entity, readonly [one: string, many: string]> = {
  FAMILY: ['family', 'families'],
  PROFILE: ['profile', 'profiles'],
  BELT: ['belt', 'belts'],
  BELT_PRICES: ['belt price list', 'belt price lists'],
  PULLEY_PRICES: ['pulley price list', 'pulley price lists'],
};

/** Such a change is shown only to those who may see prices. */
export function isOfPrices({ entity }: Pick<Change, 'entity'>): boolean {
  return entity === 'BELT_PRICES' || entity === 'PULLEY_PRICES';
}

/** What differs between two catalogues, both in canonical form. */
export function diffCatalogues(before: CatalogueData, after: CatalogueData): Change[] {
  return [
    ...diffList('FAMILY', before.families, after.families),
    ...diffList('PROFILE', before.profiles, after.profiles).map((change) =>
      withRerated(change, before, after),
    ),
    ...diffList('BELT', before.belts, after.belts),
    ...diffList('BELT_PRICES', before.beltPrices, after.beltPrices),
    ...diffList('PULLEY_PRICES', before.pulleyPrices, after.pulleyPrices),
  ];
}

/** The pitch enters every rating, and the guide's width that of a belt whose guide carries no load. */
function withRerated(change: Change, before: CatalogueData, after: CatalogueData): Change {
  if (!change.fields.includes('pitchMm') && !change.fields.includes('guide')) return change;
  const isIt = (code: string): boolean => codeKey(code) === codeKey(change.code);
  const [was, is] = [before, after].map(({ profiles }) => profiles.find(({ code }) => isIt(code)));
  const known = new Set(
    before.belts.filter((belt) => isIt(belt.profile)).map((belt) => codeKey(belt.code)),
  );
  const reratedBelts = after.belts
    .filter((belt) => isIt(belt.profile) && known.has(codeKey(belt.code)))
    .filter(
      (belt) =>
        was?.pitchMm !== is?.pitchMm ||
        (!belt.guideCarriesLoad && was?.guide?.widthMm !== is?.guide?.widthMm),
    )
    .map((belt) => belt.code);
  return reratedBelts.length > 0 ? { ...change, reratedBelts } : change;
}

function diffList<T extends { readonly code: string }>(
  entity: Entity,
  before: readonly T[],
  after: readonly T[],
): Change[] {
  const unmatched = new Map(before.map((item) => [codeKey(item.code), item]));
  const changes: Change[] = [];
  for (const item of after) {
    const old = unmatched.get(codeKey(item.code));
    unmatched.delete(codeKey(item.code));
    if (!old) {
      changes.push({ kind: 'ADDED', entity, code: item.code, fields: [] });
      continue;
    }
    const fields = (Object.keys(item) as (keyof T & string)[]).filter(
      (key) => item[key] !== old[key] && JSON.stringify(item[key]) !== JSON.stringify(old[key]),
    );
    if (fields.length > 0) changes.push({ kind: 'CHANGED', entity, code: item.code, fields });
  }
  for (const { code } of unmatched.values()) {
    changes.push({ kind: 'REMOVED', entity, code, fields: [] });
  }
  return changes;
}

/** One line, such as "Added 2 belts (A, B). Changed 1 profile (T10)." */
export function summariseChanges(changes: readonly Change[]): string {
  const sentences = CHANGE_KINDS.flatMap((kind) => {
    const groups = ENTITIES.flatMap((entity) => {
      const group = changes.filter((change) => change.kind === kind && change.entity === entity);
      return group.length > 0
        ? [
            describeGroup(
              entity,
              group.map(({ code }) => code),
            ),
          ]
        : [];
    });
    const verb = kind.charAt(0) + kind.slice(1).toLowerCase();
    return groups.length > 0 ? [`${verb} ${groups.join(', ')}.`] : [];
  });
  const rerated = changes.flatMap((change) => change.reratedBelts ?? []);
  if (rerated.length > 0) sentences.push(`Re-rated ${describeGroup('BELT', rerated)}.`);
  return sentences.join(' ') || 'Nothing changed.';
}

/** The summary without the changes of prices; null if there are none to leave out. */
export function summariseForPublic(changes: readonly Change[]): string | null {
  const open = changes.filter((change) => !isOfPrices(change));
  if (open.length === changes.length) return null;
  return open.length > 0 ? summariseChanges(open) : 'No family, profile or belt changed.';
}

function describeGroup(entity: Entity, group: readonly string[]): string {
  const [singular, plural] = NOUNS[entity];
  const codes = group.slice(0, CODES_IN_SUMMARY);
  if (group.length > codes.length) codes.push('…');
  return `${group.length} ${group.length === 1 ? singular : plural} (${codes.join(', ')})`;
}
