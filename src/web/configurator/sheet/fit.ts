/** A4 less the margins in sheet.css, with 2 mm to spare. */
const PRINTABLE = { width: 186, height: 271 };

/** From the most generous to the tightest. The pictures go before the type gets small. */
const SETTINGS = [
  ...[9, 8.5, 8, 7.5].map((points) => ({ points, pictures: 'large' })),
  ...[7.5, 7.25, 7, 6.75].map((points) => ({ points, pictures: 'small' })),
  ...[8.5, 8, 7.5, 7, 6.75, 6.5, 6.25, 6, 5.5, 5].map((points) => ({ points, pictures: 'none' })),
];

/** A sheet whose length has no bound takes more pages, rather than type below `least`. */
const RUNNING_ON = { least: 6, points: 8 };

/** Takes the first setting at which the sheet fits one page. */
export function fitToPage(sheet: HTMLElement): void {
  const mayRunOn = sheet.querySelector('[data-may-run-on]') !== null;
  for (const { points, pictures } of SETTINGS) {
    if (mayRunOn && points < RUNNING_ON.least) {
      sheet.style.fontSize = `${RUNNING_ON.points}pt`;
      return;
    }
    sheet.style.fontSize = `${points}pt`;
    sheet.dataset.pictures = pictures;
    if (sheet.offsetHeight / sheet.offsetWidth <= PRINTABLE.height / PRINTABLE.width) return;
  }
}
