import type { DesignLayoutQuery } from '../../generated/operations.js';
import { askSelection, type SelectionQuestion } from '../api/selection.js';

export type LayoutSelection = DesignLayoutQuery['selection'];
export type LayoutDesign = LayoutSelection['proposals'][number];

export function askLayout(
  question: SelectionQuestion,
  signal: AbortSignal,
): Promise<LayoutSelection> {
  return askSelection(question, signal) as Promise<LayoutSelection>;
}
