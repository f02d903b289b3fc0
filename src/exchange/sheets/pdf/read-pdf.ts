import { getDocumentProxy } from 'unpdf';
import { SHEET_LIMITS } from '../limits.js';
import { SheetRefusedError } from '../refusal.js';
import { linesAsPlaced, linesAsWritten, type Piece } from './lines.js';

type Document = Awaited<ReturnType<typeof getDocumentProxy>>;

/** The lines in each order that is worth a try. Throws SheetRefusedError. */
export async function readPdf(bytes: Uint8Array): Promise<string[][]> {
  // PDF.js refuses a Buffer. Stopping at errors keeps it from skipping text in silence.
  const options = { verbosity: 0, stopAtErrors: true };
  const document = await getDocumentProxy(new Uint8Array(bytes), options).catch(refuse);
  try {
    if (document.numPages > SHEET_LIMITS.pages) throw new SheetRefusedError('PAGES');
    const pages: Piece[][] = [];
    for (let page = 1; page <= document.numPages; page++) {
      pages.push(await piecesOf(document, page).catch(refuse));
    }
    if (pages.every((pieces) => pieces.length === 0)) throw new SheetRefusedError('SCAN');
    return [pages.flatMap(linesAsWritten), pages.flatMap(linesAsPlaced)];
  } finally {
    await document.destroy();
  }
}

function refuse(error: unknown): never {
  const isLocked = error instanceof Error && error.name === 'PasswordException';
  throw new SheetRefusedError(isLocked ? 'LOCKED' : 'DAMAGED');
}

async function piecesOf(document: Document, number: number): Promise<Piece[]> {
  const page = await document.getPage(number);
  const { items } = await page.getTextContent({ disableNormalization: true });
  return items.flatMap((item) => {
    if (!('str' in item) || item.str.trim() === '') return [];
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = item.transform as number[];
    const angle = Math.atan2(b, a);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return {
      text: item.str,
      angle: Math.round((angle * 180) / Math.PI),
      x: e * cos + f * sin,
      y: e * sin - f * cos,
      width: item.width,
      size: Math.hypot(c, d),
    };
  });
}
