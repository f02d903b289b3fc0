import type { ChangeKind, Entity } from '../../catalogue/changes.js';
import { defineEnum } from '../decorators.js';

export const ChangeKindEnum = defineEnum<ChangeKind>('ChangeKind', 'What happened to a record.', {
  ADDED: 'It is new.',
  CHANGED: 'Some of its fields differ.',
  REMOVED: 'It is gone.',
});

export const EntityEnum = defineEnum<Entity>('CatalogueEntity', 'A kind of record.', {
  FAMILY: 'A product range.',
  PROFILE: 'A tooth profile with its pulleys.',
  BELT: 'A belt with its tables.',
  BELT_PRICES: "A belt's prices and fabric surcharges, under the belt's code.",
  PULLEY_PRICES: "The prices of a profile's pulleys, under the profile's code.",
});
