// A spreadsheet runs a cell that starts like a formula, and rewrites one that looks like a number
// or a date. An apostrophe in front keeps it text; text that already has some gets one more.
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const FORMULA = '[=+\\-@＝＋－＠]';
const NUMBER_OR_DATE = `(?:[\\d.,][\\d.,:/% e+-]*|(?:\\d+[ ./-]*)?${MONTH}[ ./-]*\\d+|\\d+[ ./-]*${MONTH}|true|false)$`;
const AT_RISK = new RegExp(`^'*(?:${FORMULA}|${NUMBER_OR_DATE})`, 'i');

export function guardText(text: string): string {
  return AT_RISK.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && AT_RISK.test(text) ? text.slice(1) : text;
}
