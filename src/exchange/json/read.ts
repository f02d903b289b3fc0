import { decimalOf } from '../../catalogue/prices/decimal.js';
import type { Row, Shape } from '../../catalogue/validation/fields.js';
import { SECTION_SHAPES, SECTIONS, type Section } from '../../catalogue/validation/shapes.js';
import { clip, rounded, shown, tidyText } from '../../catalogue/validation/text.js';
import { FORMAT_VERSION, versionFault } from '../format-version.js';
import { likelyMeant, type Meant } from '../misspelt.js';
import { UnreadableError, type Place } from '../problems.js';
import { UNREAD, type Patch, type Reading, type SeriesPatch, type Source } from '../reading.js';
import { findChoice } from '../tables/cells.js';
import { parseJson } from './syntax.js';

/** Reads the structure only. The values are checked with those of every other format. */
export async function readJson(text: string, { place, reading }: Source): Promise<void> {
  const json = await parseJson(text, reading.budget);
  const root = isObject(json) ? json : {};
  const fault = versionFault(root.formatVersion);
  if (fault !== null) throw new UnreadableError(fault, { path: 'formatVersion' });
  checkKeys(root, ['$schema', 'formatVersion', ...SECTIONS], place, reading);
  for (const section of SECTIONS) {
    if (root[section] === undefined) continue;
    reading.given.add(section);
    eachItem(root[section], within(place, section), reading, (item, itemPlace) =>
      readJsonRecord(item, section, itemPlace, reading, Number(root.formatVersion)),
    );
  }
}

export function readJsonRecord(
  json: unknown,
  section: Section,
  place: Place,
  reading: Reading,
  version = FORMAT_VERSION,
): void {
  const patch = readObject(json, SECTION_SHAPES[section], place, reading, version);
  if (patch) reading.addRecord(section, patch);
}

function readObject(
  json: unknown,
  shape: Shape,
  place: Place,
  reading: Reading,
  version: number,
): Patch | null {
  if (!isObject(json)) {
    reading.skip(place, `A ${shape.noun} must be an object, not ${shown(json)}.`);
    return null;
  }
  const names = Object.keys(shape.members);
  const misspelt = checkKeys(json, names, place, reading, shape.fields);

  const values: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(shape.fields)) {
    const value = json[name];
    if (field.kind === 'decimal' && value !== undefined) values[name] = decimalOf(value) ?? value;
    else if (typeof value === 'string') {
      const choice = field.kind === 'choice' ? findChoice(value, field) : undefined;
      values[name] = choice ?? (tidyText(value) || null);
    } else if (value !== undefined) values[name] = value;
    else if (misspelt.includes(name)) values[name] = UNREAD;
    else if (field.isRequired) values[name] = null;
  }
  const parts: Record<string, Patch | null> = {};
  for (const [name, part] of Object.entries(shape.parts)) {
    const value = json[name];
    if (value === undefined) continue;
    parts[name] =
      value === null ? null : readObject(value, part.shape, within(place, name), reading, version);
  }
  const lists: Record<string, Patch[]> = {};
  for (const [name, list] of Object.entries(shape.lists)) {
    if (json[name] === undefined && !list.isRequired) continue;
    const rows: Patch[] = (lists[name] = []);
    eachItem(json[name] ?? [], within(place, name), reading, (item, itemPlace) => {
      const row = readObject(item, list.shape, itemPlace, reading, version);
      if (row) rows.push(row);
    });
  }
  const locate = (field: string | null): Place => (field === null ? place : within(place, field));
  const series: Record<string, SeriesPatch> = {};
  for (const name of Object.keys(shape.series)) {
    if (json[name] !== undefined) series[name] = readSeries(json[name], locate(name), reading);
  }
  const cleared = Object.keys(lists).filter((name) => json[name] === null);
  return { values, parts, lists, series, cleared, version, origin: { locate } };
}

function readSeries(json: unknown, place: Place, reading: Reading): SeriesPatch {
  const figures: unknown[] = [];
  eachItem(json ?? [], place, reading, (item) => figures.push(item));
  const locate = (index: string | null): Place =>
    index === null ? place : { ...place, path: `${place.path ?? ''}[${index}]` };
  return { figures, origin: { locate } };
}

/** Reports unknown keys, and returns the names that they most likely stand for. */
function checkKeys(
  json: Row,
  names: string[],
  place: Place,
  reading: Reading,
  fields: Shape['fields'] = {},
): string[] {
  const unknown = Object.keys(json).filter((key) => !names.includes(key));
  if (unknown.length === 0) return [];
  const absent = new Map(
    names.filter((name) => json[name] === undefined).map((name) => [name, fields[name]]),
  );
  return unknown.flatMap((key) => {
    const meant = reading.problems.isFull ? null : likelyMeant(key, absent);
    const keyPlace = within(place, clip(key));
    if (meant === null) reading.problems.add('ERROR', keyPlace, `Unknown key ${shown(key)}.`);
    else reading.skip(keyPlace, `Unknown key ${shown(key)}. ${advice(meant)}`);
    return meant?.name ?? [];
  });
}

function advice({ name, own, unit }: Meant): string {
  if (unit?.factor === 1) return `Did you mean ${name}?`;
  const step = unit
    ? `multiply a figure in ${unit.name} by ${rounded(unit.factor)}`
    : 'convert the figure if need be';
  return `JSON has this figure only in ${own}: ${step}, and give it as ${name}.`;
}

function eachItem(
  json: unknown,
  place: Place,
  reading: Reading,
  read: (item: unknown, place: Place) => void,
): void {
  if (!Array.isArray(json)) {
    reading.skip(place, `This must be a list, not ${shown(json)}.`);
    return;
  }
  for (const [index, item] of json.entries()) {
    read(item, { ...place, path: `${place.path ?? ''}[${index}]` });
  }
}

function within(place: Place, key: string): Place {
  return { ...place, path: place.path === null ? key : `${place.path}.${key}` };
}

function isObject(json: unknown): json is Row {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}
