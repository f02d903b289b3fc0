/** A4 less the margins in sheet.css, with 2 mm to spare. */
const PRINTABLE = { width: 186, height: 271 };

/** From the most generous to the tightest. The pictures go before the type gets small. */
const SETTINGS = [
  ...[9, 8.5, 8, 7.5].map((points) => ({ points, pictures: true })),
  ...[8.5, 8, 7.5, 7, 6.75, 6.5, 6.25, 6, 5.5, 5].map((points) => ({ points, pictures: false })),
];

/** Takes the first setting at which the sheet fits one page. */
export function fitToPage(sheet: HTMLElement): void {
  for (const { points, pictures } of SETTINGS) {
    sheet.style.fontSize = `${points}pt`;
    sheet.dataset.pictures = String(pictures);
    if (sheet.offsetHeight / sheet.offsetWidth <= PRINTABLE.height / PRINTABLE.width) return;
  }
}
