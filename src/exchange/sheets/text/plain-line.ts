// Programs that take text out of a PDF write Markdown, LaTeX or HTML. This gives all one form.

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const COMMANDS: Readonly<Record<string, string>> = {
  epsilon: 'ε',
  varepsilon: 'ε',
  cdot: '·',
  times: '·',
  pm: '±',
  circ: '°',
  varnothing: 'Ø',
};

const ENTITIES: Readonly<Record<string, string>> = { nbsp: ' ', plusmn: '±', deg: '°' };

/** The private code points are those of the Symbol font. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[‐-―−\uf02d]/g, '-'],
  [/\+\/?-|\uf0b1/g, '±'],
  [/[ø⌀∅\uf0c6]/g, 'Ø'],
  [/[ϵɛ\uf065]/g, 'ε'],
  [/[∙⋅•×\uf0d7]/g, '·'],
  [/[º˚\uf0b0]|\^°/g, '°'],
];

export function raised(digits: string): string {
  return digits.replace(/\d/g, (digit) => RAISED.charAt(Number(digit)));
}

export function lowered(digits: string): string {
  return digits.replace(/./g, (digit) =>
    RAISED.includes(digit) ? `${RAISED.indexOf(digit)}` : digit,
  );
}

/** Words are parted by one space and cells by one tab. Footnote marks are raised digits. */
export function plainLine(line: string): string {
  let text = withoutMarkup(line.replace(/\s{2,}/g, '\t'))
    // Not NFKC throughout, which would turn the footnote mark in "100²" into a digit.
    .replace(/[ﬀ-ﬆ₀-ₜ！-～]/g, (sign) => sign.normalize('NFKC'))
    .normalize('NFC')
    .replace(/(?<=\d)[\u2009\u202f'’](?=\d{3}(?!\d))/g, '')
    .replace(/(?<=[\p{L}=:]\s\d{1,2})[^\S\t](?=\d{3}\s?mm)/gu, '')
    .replace(/(?!\s)[\p{Cc}\p{Cf}]/gu, '');
  for (const [pattern, sign] of SIGNS) text = text.replace(pattern, sign);
  text = text.replace(/\s+/g, (gap) => (gap.includes('\t') ? '\t' : ' ')).trim();
  // A space can part thousands only where something else parts the cells.
  return text.includes('\t')
    ? text.replace(/(?<=(?:^|\t)\d{1,3}) (?=\d{3} ?[¹²³⁴-⁹]?(?:\t|$))/g, '')
    : text;
}

function withoutMarkup(line: string): string {
  if (/^[\s|:]*-{3}[\s|:-]*$/.test(line)) return '';
  return line
    .replace(/^\s*(?:#+|[-•](?=\s+[^\d\s-]))\s/, '')
    .replace(/\*\*([\p{L}\d](?:[^*]{0,200}[^\s*])?)\*\*/gu, '$1')
    .replace(/<sup>\s?(\d+)\)?\s?<\/sup>|\^\{(\d+)\}|\^(\d)/g, (mark) =>
      raised(mark.replace(/\D/g, '')),
    )
    .replace(/\||<\/t[dh]>/g, '\t')
    .replace(/<\/?su[bp]>/g, '')
    .replace(/<\/?[a-z]{1,8}(?:\s[^<>]{0,80})?\/?>/g, ' ')
    .replace(/&([a-z]{1,8});/g, (entity, name: string) => known(ENTITIES, name) ?? entity)
    .replace(/\\([a-z]+)/g, (_, name: string) => known(COMMANDS, name) ?? ' ')
    .replace(/\\[,;]|~/g, ' ')
    .replace(/[$_{}\\]/g, '');
}

function known(signs: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.hasOwn(signs, name) ? signs[name] : undefined;
}
