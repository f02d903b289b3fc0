// A workbook writes a character that XML cannot hold as _xHHHH_ (ECMA-376, ST_Xstring).

export function escapeText(text: string): string {
  // write-excel-file indexes texts in a plain object, where "constructor" is already taken.
  if (text in Object.prototype) return `_x00${text.charCodeAt(0).toString(16)}_${text.slice(1)}`;
  return text.replace(/_(?=x[\da-f]{4})/gi, '_x005F_').replaceAll('\ufffd', '_xFFFD_');
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
