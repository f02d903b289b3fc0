// A PDF has no lines, only pieces of text at places on a page.
import { raised } from '../text/plain-line.js';

export interface Piece {
  readonly text: string;
  /** The direction of writing in degrees. Along it lies x, and across it y, which grows downwards. */
  readonly angle: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly size: number;
}

// As shares of the letters' size.
const SAME_LINE = 0.6;
const WORD_GAP = 0.15;
const CELL_GAP = 0.7;
const RAISED_BY = 0.2;
const SMALL_PRINT = 0.9;

/** In the order in which the page was written, which keeps blocks apart that stand side by side. */
export function linesAsWritten(pieces: readonly Piece[]): string[] {
  return group(pieces, true).map(lineText);
}

/** From top to bottom, for a page that was written column by column or in no order. */
export function linesAsPlaced(pieces: readonly Piece[]): string[] {
  const sorted = pieces.toSorted((a, b) => a.angle - b.angle || a.y - b.y);
  return group(sorted, false).map((line) => lineText(line.sort((a, b) => a.x - b.x)));
}

function group(pieces: readonly Piece[], breaksOnReturn: boolean): Piece[][] {
  const lines: Piece[][] = [];
  let largest: Piece | undefined;
  for (const piece of pieces) {
    const line = lines.at(-1);
    const returns = breaksOnReturn && piece.x < (line?.at(-1)?.x ?? 0) - piece.size;
    if (line && largest && !returns && sharesLine(largest, piece)) {
      line.push(piece);
      if (piece.size > largest.size) largest = piece;
    } else {
      lines.push([piece]);
      largest = piece;
    }
  }
  return lines;
}

function sharesLine(a: Piece, b: Piece): boolean {
  return a.angle === b.angle && Math.abs(a.y - b.y) < SAME_LINE * Math.max(a.size, b.size);
}

function lineText(line: readonly Piece[]): string {
  const texts = line.map((piece, index) => {
    const [before, after] = [line[index - 1], line[index + 1]];
    const isRaised = [before, after].some(
      (other) =>
        other &&
        piece.size < SMALL_PRINT * other.size &&
        other.y - piece.y > RAISED_BY * other.size,
    );
    const text = isRaised && /^\d\)?$/.test(piece.text) ? raised(piece.text) : piece.text;
    if (!before) return text;
    const gap = (piece.x - before.x - before.width) / Math.max(piece.size, before.size);
    return (gap > CELL_GAP ? '\t' : gap > WORD_GAP ? ' ' : '') + text;
  });
  return texts.join('');
}
