import type { Belt } from '../../catalogue/belt.js';
import { figure, teethText } from '../figures.js';
import { beltSpeedMPerS, pitchDiameterMm } from '../formulas.js';
import { maxBeltSpeedMPerS } from '../limits.js';
import type { Contact } from '../setup.js';
import type { Inspector, Rule } from './rule.js';

/** The end of a sentence about too small a pulley. */
export function needsTeeth({ profile, minPulleyTeeth }: Belt): string {
  const diameter = figure(pitchDiameterMm(minPulleyTeeth, profile.pitchMm));
  return `${profile.code} needs at least ${minPulleyTeeth} (${diameter} mm)`;
}

const MIN_TEETH: Rule<Contact> = {
  code: 'PULLEY_TOO_SMALL',
  unit: 'teeth',
  subject: ({ name }) => `${name} size`,
  explain: ({ name, belt }, teeth) =>
    `The ${name} has ${teethText(teeth)}, but ${needsTeeth(belt)}.`,
};

const MESH: Rule<Contact> = {
  code: 'NO_TEETH_IN_MESH',
  unit: 'teeth',
  subject: ({ name }) => `mesh on the ${name}`,
  explain: ({ name, teeth, wrapAngleDeg }) =>
    `A wrap of ${figure(wrapAngleDeg)}° on the ${name} of ${teethText(teeth)} puts 0 whole ` +
    'teeth in mesh, but at least 1 must carry the load.',
};

const tableEdge = (edge: 'starts' | 'ends'): Rule<Contact> => ({
  code: 'SPEED_OUTSIDE_TABLE',
  unit: '1/min',
  subject: ({ name }) => `${name} speed`,
  explain: ({ name, belt }, speed, limit) =>
    `The ${name} turns at ${speed} 1/min, but the table of ${belt.code} ${edge} at ${limit} 1/min.`,
});
const TABLE_START = tableEdge('starts');
const TABLE_END = tableEdge('ends');

const BELT_SPEED: Rule<Contact> = {
  code: 'BELT_SPEED_TOO_HIGH',
  unit: 'm/s',
  subject: () => 'belt speed',
  explain: ({ belt, teeth }, speed, limit) =>
    `On ${teethText(teeth)} the belt runs at ${speed} m/s, but ` +
    (belt.maxBeltSpeedMPerS === null
      ? `${belt.code} has no printed limit, so ${limit} m/s is assumed.`
      : `${belt.code} allows ${limit} m/s.`),
};

export function inspectContact(contact: Contact, inspector: Inspector): void {
  const { curve, minPulleyTeeth } = contact.belt;
  inspector.atLeast(MIN_TEETH, contact, contact.teeth, minPulleyTeeth);
  inspector.atLeast(MESH, contact, contact.teethInMesh, 1);
  if (curve.minSpeedRpm > 0) {
    inspector.atLeast(TABLE_START, contact, contact.speedRpm, curve.minSpeedRpm);
  }
  inspector.atMost(TABLE_END, contact, contact.speedRpm, curve.maxSpeedRpm);
}

export function inspectBeltSpeed(contact: Contact, inspector: Inspector): void {
  const { belt, teeth, speedRpm } = contact;
  const speed = beltSpeedMPerS(teeth, belt.profile.pitchMm, speedRpm);
  inspector.atMost(BELT_SPEED, contact, speed, maxBeltSpeedMPerS(belt));
}
