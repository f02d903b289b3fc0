import type { Preset } from './fields.js';

/** Friction coefficients of a belt's tooth side on a conveyor's bed, as two suppliers publish them. */
export const BED_FRICTIONS: readonly Preset[] = [
  { name: 'Polyurethane on UHMW-PE', value: 0.31, credit: 'Misumi' },
  { name: 'Polyurethane on aluminium', value: 0.42, credit: 'Misumi' },
  { name: 'Polyurethane on steel', value: 0.65, credit: 'Misumi' },
  { name: 'Polyurethane on stainless steel', value: 0.68, credit: 'Misumi' },
  {
    name: 'Tooth fabric on steel',
    value: 0.35,
    credit: 'Elatech',
    implies: { fabric: 'TOOTH_SIDE' },
  },
  { name: 'No fabric, on steel', value: 0.7, credit: 'Elatech' },
];
