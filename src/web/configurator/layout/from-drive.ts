import { keyOf, type Proposal } from '../api/selection.js';
import { startOf, type Place } from '../question/address.js';
import type { Values } from '../question/fields.js';
import { readNumber } from '../question/numbers.js';
import { changed, millimetres, valuesOf } from './layout-values.js';

type DriveDesign = Extract<Proposal, { __typename: 'DriveDesign' }>;

const SAME_MEANING =
  /^(driverSpeedRpm|startTorqueNm|serviceFactor|duty\..+|pretensionN|maxWidthMm|stockPulleysOnly|orderBy|variants|fabric|filter\..+)$/;

/** The same drive as a layout, with the same belt chosen. */
export function placeOfLayout(design: DriveDesign, { values, units }: Place): Place {
  return {
    ...startOf('layout', units),
    values: layoutOfDrive(design, values),
    pick: keyOf(design),
  };
}

/** The driven pulley slides, and stands at the middle of its travel. */
function layoutOfDrive(design: DriveDesign, asked: Values): Values {
  const { driver, driven, centreDistanceMm, beltLengthMm, beltTeeth } = design.geometry;
  const halfTravelMm = 5 * Math.ceil(design.tension.takeUpMm / 5 + 1);
  const torqueNm = readNumber(asked.torqueNm ?? '').value;
  const shaft = (text: string | undefined): Values => (text ? { shaftMm: text } : {});
  return valuesOf({
    drive: {
      pitchMm: millimetres(beltLengthMm / beltTeeth),
      ...Object.fromEntries(Object.entries(asked).filter(([path]) => SAME_MEANING.test(path))),
    },
    wheels: [
      {
        xMm: '0',
        yMm: '0',
        teeth: String(driver.teeth),
        isDriver: 'true',
        ...shaft(asked.driverShaftMm),
      },
      changed(shaft(asked.drivenShaftMm), {
        xMm: (centreDistanceMm - halfTravelMm).toFixed(0),
        yMm: '0',
        teeth: String(driven.teeth),
        // A drive's torque is the motor's, but a layout's is at the driven shaft.
        ...(torqueNm === null
          ? { powerKw: asked.powerKw }
          : {
              torqueNm: String(Number(((torqueNm * driven.teeth) / driver.teeth).toPrecision(8))),
            }),
        'tensioner.directionDeg': '0',
        'tensioner.travelMm': String(2 * halfTravelMm),
      }),
    ],
  });
}
