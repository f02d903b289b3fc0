// One line on a terminal that rewrites itself. Pipes and logs get nothing.
const CLEAR_LINE = '\r\x1b[2K';
let shown = '';

export function showProgress(label: string, share?: number): void {
  const percent = share === undefined || Number.isNaN(share) ? '' : ` ${Math.floor(100 * share)} %`;
  const line = `${label}…${percent}`;
  if (!process.stderr.isTTY || line === shown) return;
  shown = line;
  process.stderr.write(CLEAR_LINE + line);
}

export function clearProgress(): void {
  if (shown !== '') process.stderr.write(CLEAR_LINE);
  shown = '';
}
