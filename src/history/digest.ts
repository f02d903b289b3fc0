// A fingerprint of a catalogue, which proves that a state was rebuilt rightly. Digests are stored,
// so it must never change: it ignores empty members, as those of later versions are, and all order.
import { hash } from 'node:crypto';
import type { CatalogueData } from '../catalogue/data.js';
import { giveWay } from '../give-way.js';
import { isEmpty } from './delta.js';

const RECORDS_A_TURN = 20;

/** A record never changes, and most are shared from one revision to the next. */
const known = new WeakMap<object, string>();

export async function digestOf(data: CatalogueData): Promise<string> {
  const lines: string[] = [];
  let worked = 0;
  for (const [section, records] of Object.entries(data) as [string, readonly object[]][]) {
    for (const record of records) {
      let digest = known.get(record);
      if (digest === undefined) {
        known.set(record, (digest = sha256(textOf(record))));
        if (++worked % RECORDS_A_TURN === 0) await giveWay();
      }
      lines.push(`${section} ${digest}`);
    }
  }
  return sha256(lines.sort().join('\n'));
}

function textOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const items = Array.isArray(value)
    ? value.map(textOf)
    : Object.entries(value)
        .filter(([, member]) => !isEmpty(member))
        .map(([name, member]) => `${name}:${textOf(member)}`);
  return `(${items.sort().join()})`;
}

function sha256(text: string): string {
  return hash('sha256', text, 'base64url');
}
