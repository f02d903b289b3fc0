import type { DataSheetQuery } from '../../generated/operations.js';

export type Belt = NonNullable<DataSheetQuery['belt']>;

export interface BeltProps {
  readonly belt: Belt;
}
