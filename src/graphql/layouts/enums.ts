import type { BeltSide, Direction } from '../../engineering/layout/wheels.js';
import { defineEnum } from '../decorators.js';

export const BeltSideEnum = defineEnum<BeltSide>('BeltSide', 'Where a wheel touches the belt.', {
  TEETH: 'Inside the loop.',
  BACK: 'Outside the loop. It bends the belt backwards.',
});

export const DirectionEnum = defineEnum<Direction>(
  'Direction',
  'A sense of turning, with x to the right and y up.',
  {
    CLOCKWISE: 'From the y axis towards the x axis.',
    COUNTERCLOCKWISE: 'From the x axis towards the y axis.',
  },
);
