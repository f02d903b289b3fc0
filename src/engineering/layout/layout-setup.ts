import type { Offer, Size } from '../../catalogue/belt.js';
import { inspectClearance } from '../checks/clearance.js';
import { inspectSetup } from '../checks/inspect-setup.js';
import { isRefusal, type Inspector, type Reason, type Refusal, type Rule } from '../checks/rule.js';
import { apartFrom } from '../checks/stand-ins.js';
import { driveLoad, TWO_PULLEYS, type Swing } from '../drive/drive-load.js';
import { contactOf, type Conditions, type Contact, type Load, type Setup } from '../setup.js';
import type { LayoutRequest } from './layout-request.js';
import type { Stand } from './slide.js';
import { meanRise, swingOf } from './span-forces.js';
import { degrees } from './tangents.js';
import { around, distanceMm } from './wheels.js';

/** A belt in a layout. One that has no path stands in with half wraps, to give its other reasons. */
export class LayoutSetup implements Setup {
  readonly pulley: Contact;
  readonly contacts: readonly Contact[];
  readonly swing: Swing;
  readonly load: Load;

  constructor(
    readonly offer: Offer,
    readonly size: Size,
    readonly conditions: Conditions,
    readonly request: LayoutRequest,
    serviceFactor: number,
    readonly stand: Stand | Refusal,
    readonly beltLengthMm: number | null,
  ) {
    const { stations, smallest, driver, shaft, pitchMm, rises, reverses } = request;
    const path = isRefusal(stand) ? null : stand.path;
    this.contacts = stations.map(({ seat, teeth, speedRpm }) =>
      contactOf(
        offer,
        seat,
        teeth,
        speedRpm,
        path ? degrees(around(path.wrapsRad, seat.wheel)) : 180,
      ),
    );
    this.pulley = around(this.contacts, stations.indexOf(smallest));
    this.swing = path ? swingOf(meanRise(path, rises), reverses) : TWO_PULLEYS;
    this.load = driveLoad(shaft, serviceFactor, driver.teeth, pitchMm, conditions, this.swing);
  }
}

/** A reason that the search for a path has already put into words. */
function ruleOf({ code, subject, message, wheels = [] }: Reason): Rule<null> {
  return {
    code,
    unit: null,
    needs: [],
    subject: () => subject,
    wheels: () => wheels,
    explain: () => message,
  };
}

export function inspectLayout(setup: LayoutSetup, inspector: Inspector): void {
  const { stand, contacts } = setup;
  if (isRefusal(stand)) {
    for (const reason of stand.reasons) inspector.holds(ruleOf(reason), null, false);
    inspectSetup(setup, apartFrom(['layout'], inspector));
    return;
  }
  const [pair, centreMm] = nearestPulleys(contacts, stand);
  inspectClearance(pair, centreMm, inspector);
  inspectSetup(setup, inspector);
}

/** The two with the least room between them, and their centre distance. */
function nearestPulleys(
  contacts: readonly Contact[],
  { path }: Stand,
): [[Contact, Contact], number] {
  const wheels = contacts.map(({ seat }) => around(path.wheels, seat.wheel ?? 0));
  let [first, second, leastMm] = [0, 1, Infinity];
  wheels.forEach((wheel, index) => {
    for (let other = index + 1; other < wheels.length; other++) {
      const partner = around(wheels, other);
      const gapMm = distanceMm(wheel, partner) - wheel.radiusMm - partner.radiusMm;
      if (gapMm < leastMm) [first, second, leastMm] = [index, other, gapMm];
    }
  });
  return [
    [around(contacts, first), around(contacts, second)],
    distanceMm(around(wheels, first), around(wheels, second)),
  ];
}
