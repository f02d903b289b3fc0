import type { Belt } from '../../catalogue/belt.js';
import { figure, teethText } from '../figures.js';
import { beltSpeedMPerS, pitchDiameterMm } from '../formulas.js';
import { maxBeltSpeedMPerS, minPulleyTeeth } from '../limits.js';
import type { Contact } from '../setup.js';
import { wheelOf, type Inspector, type Rule } from './rule.js';

/** The end of a sentence about too small a pulley. */
export function needsTeeth(belt: Belt, bendsBack: boolean): string {
  const teeth = minPulleyTeeth(belt, bendsBack);
  const least = `needs at least ${teeth} (${figure(pitchDiameterMm(teeth, belt.profile.pitchMm))} mm)`;
  return teeth > belt.minPulleyTeeth
    ? `under reverse bending ${belt.code} ${least}`
    : `${belt.profile.code} ${least}`;
}

const AT_A_PULLEY = {
  voidsRating: true,
  wheels: ({ seat }: Contact) => wheelOf(seat),
} satisfies Partial<Rule<Contact>>;

const minTeeth = (bendsBack: boolean): Rule<Contact> => ({
  ...AT_A_PULLEY,
  code: 'PULLEY_TOO_SMALL',
  unit: 'teeth',
  needs: [],
  subject: ({ seat }) => `${seat.name} size`,
  explain: ({ seat, belt }, teeth) =>
    `The ${seat.name} has ${teethText(teeth)}, but ${needsTeeth(belt, bendsBack)}.`,
});
const MIN_TEETH = minTeeth(false);
const MIN_TEETH_BENT_BACK = minTeeth(true);

const MESH: Rule<Contact> = {
  ...AT_A_PULLEY,
  code: 'NO_TEETH_IN_MESH',
  unit: 'teeth',
  needs: ['allowedPulley', 'layout'],
  subject: ({ seat }) => `mesh on the ${seat.name}`,
  explain: ({ seat, teeth, wrapAngleDeg }) =>
    `A wrap of ${figure(wrapAngleDeg)}° on the ${seat.name} of ${teethText(teeth)} puts 0 whole ` +
    'teeth in mesh, but at least 1 must carry the load.',
};

const tableEdge = (edge: 'starts' | 'ends'): Rule<Contact> => ({
  ...AT_A_PULLEY,
  code: 'SPEED_OUTSIDE_TABLE',
  unit: '1/min',
  needs: [],
  subject: ({ seat }) => `${seat.name} speed`,
  explain: ({ seat, belt }, speed, limit) =>
    `The ${seat.name} turns at ${speed} 1/min, but the table of ${belt.code} ${edge} at ${limit} 1/min.`,
});
const TABLE_START = tableEdge('starts');
const TABLE_END = tableEdge('ends');

const BELT_SPEED: Rule<Contact> = {
  code: 'BELT_SPEED_TOO_HIGH',
  unit: 'm/s',
  needs: [],
  subject: () => 'belt speed',
  explain: ({ belt, teeth }, speed, limit) =>
    `On ${teethText(teeth)} the belt runs at ${speed} m/s, but ` +
    (belt.maxBeltSpeedMPerS === null
      ? `${belt.code} has no printed limit, so ${limit} m/s is assumed.`
      : `${belt.code} allows ${limit} m/s.`),
};

export function inspectContact(contact: Contact, bendsBack: boolean, inspector: Inspector): void {
  const { belt, seat } = contact;
  const rule = bendsBack ? MIN_TEETH_BENT_BACK : MIN_TEETH;
  inspector.atLeast(rule, contact, contact.teeth, minPulleyTeeth(belt, bendsBack));
  // A toothed idler passes on no load, so it needs no mesh and no rating.
  if (seat.share === 0) return;
  inspector.atLeast(MESH, contact, contact.teethInMesh, 1);
  if (belt.curve.minSpeedRpm > 0) {
    inspector.atLeast(TABLE_START, contact, contact.speedRpm, belt.curve.minSpeedRpm);
  }
  inspector.atMost(TABLE_END, contact, contact.speedRpm, belt.curve.maxSpeedRpm);
}

export function inspectBeltSpeed(contact: Contact, inspector: Inspector): void {
  const { belt, teeth, speedRpm } = contact;
  const speed = beltSpeedMPerS(teeth, belt.profile.pitchMm, speedRpm);
  inspector.atMost(BELT_SPEED, contact, speed, maxBeltSpeedMPerS(belt));
}
