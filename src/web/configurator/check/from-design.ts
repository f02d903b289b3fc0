import type { DriveDesign } from '../api/selection.js';
import { startOf, type Place } from '../question/address.js';
import { CHECK } from '../question/check-form.js';
import { entriesOf, fieldsOf } from '../question/fields.js';

/** The check of a designed drive: its belt and pulleys, under the load that it was designed for. */
export function placeOfCheck({ rating, geometry }: DriveDesign, { values, units }: Place): Place {
  const paths = fieldsOf(entriesOf(CHECK)).map(({ path }) => path);
  return {
    ...startOf('check', units),
    values: {
      ...Object.fromEntries(Object.entries(values).filter(([path]) => paths.includes(path))),
      belt: rating.belt.code,
      variant: rating.variant,
      widthMm: String(rating.widthMm),
      driverTeeth: String(geometry.driver.teeth),
      drivenTeeth: String(geometry.driven.teeth),
      beltLengthMm: String(Number(geometry.beltLengthMm.toPrecision(12))),
    },
  };
}
