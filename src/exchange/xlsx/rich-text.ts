import type { Budget } from '../limits.js';
import { isOn, type Attributes } from './archive.js';
import { unescapeText } from './escapes.js';

/** What of a font changes the meaning of a figure. */
export interface Font {
  isStruck: boolean;
  shift: 'superscript' | 'subscript' | null;
}

/** A run with no font of its own has the cell's. */
interface Run {
  text: string;
  font: Font | null;
}

export type RichText = string | readonly Readonly<Run>[];

const LEVEL = '0123456789-()abcdef';
const SHIFTED = { superscript: '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾ᵃᵇᶜᵈᵉᶠ', subscript: '₀₁₂₃₄₅₆₇₈₉' };

export function plainFont(): Font {
  return { isStruck: false, shift: null };
}

/** Takes one element within a <font> or <rPr>. */
export function setFont(font: Font, tag: string, { val }: Attributes): void {
  if (tag === 'strike') font.isStruck = isOn(val ?? '1');
  if (tag === 'vertAlign') font.shift = val === 'superscript' || val === 'subscript' ? val : null;
}

/** Gathers <v>, and the runs of <t> without the phonetic hints of Japanese Excel. */
export class TextCollector {
  private value: string | null = null;
  private runs: Run[] = [];
  private font: Font | null = null;
  private within: 't' | 'v' | null = null;
  private isPhonetic = false;

  constructor(private readonly budget: Budget) {}

  open(tag: string, attributes: Attributes): void {
    this.within = (tag === 't' || tag === 'v') && !this.isPhonetic ? tag : null;
    if (this.within === 'v') this.value ??= '';
    else if (this.within === 't') {
      if (this.runs.push({ text: '', font: this.font }) > 1) this.budget.spend('cells', 1);
    } else if (tag === 'rPh') this.isPhonetic = true;
    else if (tag === 'rPr') this.font = plainFont();
    else if (this.font) setFont(this.font, tag, attributes);
  }

  add(text: string): void {
    const run = this.runs.at(-1);
    if (this.within === 'v') this.value = (this.value ?? '') + text;
    else if (this.within === 't' && run) run.text += text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.isPhonetic = false;
    if (tag === 'r') this.font = null;
    this.within = null;
  }

  takeValue(): string | null {
    const { value } = this;
    this.value = null;
    return value && tidy(value);
  }

  take(): RichText {
    const { runs } = this;
    this.runs = [];
    return runs.some((run) => run.font) ? runs : tidy(runs.map((run) => run.text).join(''));
  }
}

function tidy(text: string): string {
  return unescapeText(text).trim();
}

/** Parts what is struck out from the rest, and keeps a raised 1 from joining a 3 as 31. */
export function asShown(
  rich: RichText,
  cellFont: Readonly<Font>,
  budget: Budget,
): { text: string; struck: string } {
  if (typeof rich === 'string') {
    return cellFont.isStruck ? { text: '', struck: rich } : { text: rich, struck: '' };
  }
  // One shared text can fill any number of cells.
  budget.spend('cells', rich.length - 1);
  let [text, struck] = ['', ''];
  for (const run of rich) {
    budget.spend('unpackedBytes', run.text.length);
    const { isStruck, shift } = run.font ?? cellFont;
    if (isStruck) struck += run.text;
    else text += shift ? shifted(run.text, SHIFTED[shift]) : run.text;
  }
  return { text: tidy(text), struck: tidy(struck) };
}

/** A raised word, such as TM, stays as it is. */
function shifted(text: string, signs: string): string {
  if (/\p{L}{2}/u.test(text)) return text;
  return text.replace(/./g, (sign) => signs[LEVEL.indexOf(sign)] ?? sign);
}
