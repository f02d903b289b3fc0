import { codeKey, type CatalogueData } from './data.js';

export const CHANGE_KINDS = ['ADDED', 'CHANGED', 'REMOVED'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export const ENTITIES = ['FAMILY', 'PROFILE', 'BELT'] as const;
export type Entity = (typeof ENTITIES)[number];

export interface Change {
  readonly kind: ChangeKind;
  readonly entity: Entity;
  readonly code: string;
  /** The fields that differ; empty unless the kind is CHANGED. */
  readonly fields: readonly string[];
}

const CODES_IN_SUMMARY = 5;

/** What differs between two catalogues, both in canonical form. */
export function diffCatalogues(before: CatalogueData, after: CatalogueData): Change[] {
  return [
    ...diffList('FAMILY', before.families, after.families),
    ...diffList('PROFILE', before.profiles, after.profiles),
    ...diffList('BELT', before.belts, after.belts),
  ];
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
      return group.length > 0 ? [describeGroup(entity, group)] : [];
    });
    const verb = kind.charAt(0) + kind.slice(1).toLowerCase();
    return groups.length > 0 ? [`${verb} ${groups.join(', ')}.`] : [];
  });
  return sentences.join(' ') || 'Nothing changed.';
}

function describeGroup(entity: Entity, group: readonly Change[]): string {
  const singular = entity.toLowerCase();
  const plural = entity === 'FAMILY' ? 'families' : `${singular}s`;
  const codes = group.slice(0, CODES_IN_SUMMARY).map((change) => change.code);
  if (group.length > codes.length) codes.push('…');
  return `${group.length} ${group.length === 1 ? singular : plural} (${codes.join(', ')})`;
}
