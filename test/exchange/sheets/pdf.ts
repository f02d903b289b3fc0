// A small typesetter, so that a test decides where each piece of text stands and in what order.
import { deflateSync } from 'node:zlib';
import type { Block } from './sheet.js';

export interface Piece {
  text: string;
  x: number;
  y: number;
  size: number;
}

/** Of a letter of Courier, as a share of its size. */
const ADVANCE = 0.6;
const SIZE = 6;

/** Sets blocks one below the other, as tables. */
export function typeset(blocks: Block[], left = 20): Piece[] {
  const pieces: Piece[] = [];
  let y = 800;
  for (const block of blocks) {
    const widthOf = (column: number) =>
      Math.max(
        ...block
          .filter((row) => row.length > 1)
          .map((row) => row[column]?.replace(/[_^{}]/g, '').length ?? 0),
      ) + 2;
    for (const row of block) {
      let start = left;
      for (const [column, cell] of row.entries()) {
        let x = start;
        for (const [, kind, inner, plain] of cell.matchAll(/([_^])\{(.*?)\}|([^_^]+)/g)) {
          const [text, size] = plain ? [plain, SIZE] : [inner!, 0.7 * SIZE];
          pieces.push({ text, x, y: y + (kind === '^' ? 2.2 : kind ? -1.2 : 0), size });
          x += text.length * size * ADVANCE;
        }
        start += widthOf(column) * SIZE * ADVANCE;
      }
      y -= 9;
    }
    y -= 9;
  }
  return pieces;
}

/** The content of a page. The font has ε at code 1. */
export function content(pieces: Piece[]): string {
  const hex = (text: string) => Buffer.from(text.replace('ε', '\x01'), 'latin1').toString('hex');
  return pieces
    .map(
      ({ text, x, y, size }) =>
        `BT /F ${size} Tf ${x.toFixed(2)} ${y.toFixed(2)} Td <${hex(text)}> Tj ET`,
    )
    .join('\n');
}

export function pdf(pages: (string | Buffer)[], trailer = ''): Buffer {
  const font =
    '<</Type/Font/Subtype/Type1/BaseFont/Courier/FirstChar 1/LastChar 1/Widths[600]/FontDescriptor<</FontName/Courier/Flags 33/MissingWidth 600>>/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[1/epsilon]>>>>';
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, index) => `${3 + 2 * index} 0 R`).join(' ')}]>>`,
    ...pages.flatMap((page, index) => {
      const stream = deflateSync(page, { level: 1 }).toString('latin1');
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 900 900]/Resources<</Font<</F${font}>>>>/Contents ${4 + 2 * index} 0 R>>`,
        `<</Length ${stream.length}/Filter/FlateDecode>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, 'latin1');
}
