import type { Cord, Fabric, Variant } from '../../catalogue/data.js';
import { defineEnum } from '../decorators.js';

export const VariantEnum = defineEnum<Variant>('Variant', 'How a belt is made up.', {
  LINEAR: 'Open-ended, cut from a roll and clamped.',
  V: 'Welded into an endless loop. Not a V-belt, and unrelated to the V guide.',
  V_SHORT_JOINT: 'Welded with the short joint: shorter loops, half the cord force of V.',
  FLEX: 'Made endless, with no joint.',
});

export const CordEnum = defineEnum<Cord>('Cord', 'What the tension cords are made of.', {
  STEEL: 'Steel; ST in an order code.',
  HIGH_FLEX_STEEL: 'Finer steel strands for small pulleys; HF in an order code.',
  STAINLESS_STEEL: 'Stainless steel; RF in an order code.',
  ARAMID: 'Aramid; AR in an order code.',
  CARBON: 'Carbon fibre.',
  GLASS: 'Glass fibre.',
  HIGH_STRENGTH_STEEL: 'Stronger steel cords than the standard ones.',
});

export const FabricEnum = defineEnum<Fabric>('Fabric', 'Where a belt is faced with fabric.', {
  TOOTH_SIDE: 'On the teeth; PAZ in an order code.',
  BACK: 'On the back; PAR in an order code.',
  BOTH_SIDES: 'On teeth and back; PAZ/PAR in an order code.',
});
