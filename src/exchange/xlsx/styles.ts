import type { Budget } from '../limits.js';
import { isCurrencySign } from '../tables/currency-signs.js';
import { isUnit, unitKey } from '../units.js';
import type { Archive } from './archive.js';
import { plainFont, setFont, type Font } from './rich-text.js';

interface NumberFormat {
  readonly format: 'plain' | 'percent' | 'date' | 'text';
  /** What the format shows beside a number, as 0.0" N/cm" does. */
  readonly unit: string | null;
  /** What it shows after a currency and a slash, as 0.00" €/m" does. */
  readonly per?: string;
}

/** How a cell is shown. */
export type Style = NumberFormat & Readonly<Font>;

export const PLAIN_STYLE: Style = { format: 'plain', unit: null, ...plainFont() };

const LISTS = ['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'];

export async function readStyles(archive: Archive, path: string, budget: Budget): Promise<Style[]> {
  const custom = new Map<string | undefined, NumberFormat>();
  const fonts: Font[] = [];
  const styles: Style[] = [];
  let list = '';
  await archive.parse(path, {
    open(tag, attributes) {
      const { numFmtId, fontId, formatCode = '' } = attributes;
      const font = fonts.at(-1);
      if (LISTS.includes(tag)) list = tag;
      else if (list === 'numFmts' && tag === 'numFmt') custom.set(numFmtId, formatOf(formatCode));
      else if (list === 'fonts' && tag === 'font') fonts.push(plainFont());
      else if (list === 'fonts' && font) setFont(font, tag, attributes);
      else if (list === 'cellXfs' && tag === 'xf') {
        const format = custom.get(numFmtId) ?? { format: builtInFormat(Number(numFmtId)) };
        styles.push({ ...PLAIN_STYLE, ...format, ...fonts[Number(fontId ?? 0)] });
      } else return;
      budget.spend('cells', 1);
    },
  });
  return styles;
}

function formatOf(formatCode: string): NumberFormat {
  const code = formatCode.slice(0, 255);
  if (code === '@') return { format: 'text', unit: null };
  // Quoted text, escaped letters and [colours] are no part of the number.
  const bare = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
  if (bare.includes('%')) return { format: 'percent', unit: null };
  if (/[dmyhs]/i.test(bare)) return { format: 'date', unit: null };
  const [positive = ''] = code.split(';');
  const literals = [...positive.matchAll(/"([^"]*)"|\\(.)|(\/)/g)];
  const text = literals.map(([, quoted, escaped, slash]) => quoted ?? escaped ?? slash).join('');
  if (isUnit(unitKey(text))) return { format: 'plain', unit: text.trim() };
  const [before = '', per] = text.replace(/[()]/g, '').split(/\/|\bper\b/);
  // A currency stands as [$€-407], in quotes, or bare.
  const sign =
    /\[\$([^\]-]+)/.exec(positive)?.[1] ?? /\p{Sc}/u.exec(bare)?.[0] ?? before.replace(/\s/g, '');
  if (!isCurrencySign(sign)) return { format: 'plain', unit: null };
  return { format: 'plain', unit: sign, ...(per?.trim() && { per: per.trim() }) };
}

/** ECMA-376 Part 1, 18.8.30. */
function builtInFormat(id: number): NumberFormat['format'] {
  if (id === 9 || id === 10) return 'percent';
  if (id === 49) return 'text';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58);
  return isDate && id !== 48 ? 'date' : 'plain';
}
