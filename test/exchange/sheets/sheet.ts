// Writes the sheet of a made-up belt as blocks of rows of cells. _{x} is lowered and ^{x} raised.
import { FOOTNOTED, type MadeUp } from './made-up.js';

export type Block = string[][];

export interface Style {
  german?: boolean;
  /** The decimal mark, and then the one between thousands if there is one. */
  marks?: string;
  /** How many pairs of speed and rating stand side by side; 0 for a row of each. */
  pairs?: number;
  widthsDown?: boolean;
}

const GERMAN = {
  black: 'schwarz',
  blue: 'blau',
  grey: 'grau',
  red: 'rot',
  ARAMID: 'Aramid',
  STEEL: 'Stahl',
};

export function sheetOf({ profile, belt }: MadeUp, style: Style = {}): Block[] {
  const { german = false, marks = german ? ',.' : '.', pairs = 2, widthsDown } = style;
  const say = (english: string, other: string) => (german ? other : english);
  const word = (name: string) => say(name.toLowerCase(), GERMAN[name]);
  const n = (value: number, digits?: number) =>
    (digits ? value.toFixed(digits) : String(value))
      .replace('.', marks[0]!)
      .replace(/(?<=\d)(?=\d{3}$)/, marks[1] ?? '');
  const rows = (...all: any[]): Block => all.filter(Boolean);
  const { guide } = profile;
  const isFlex = belt.variants.length === 1;
  const [first, welded, joint] = belt.variants;

  const dimensions = rows(
    [say('Profile:', 'Profil:'), profile.code],
    [say('Tooth pitch t:', 'Zahnteilung t:'), `${n(profile.pitchMm)} mm`],
    [say('Tooth flank angle:', 'Flankenwinkel:'), `${profile.flankAngleDeg}°`],
    [say('Tooth height:', 'Zahnhöhe:'), `${n(profile.toothHeightMm)} mm`],
    [say('Tooth tip width:', 'Zahnkopfbreite:'), `${n(profile.toothTipWidthMm)} mm`],
    [say('Overall thickness:', 'Gesamtdicke:'), `${n(belt.thicknessMm)} mm`],
    guide && [
      say('Guide width / height / angle:', 'Keilbreite, -höhe, -winkel:'),
      `${guide.widthMm} mm / ${n(guide.heightMm)} mm / ${guide.angleDeg}°`,
    ],
    [say('Thickness tolerance:', 'Dickentoleranz:'), `± ${n(belt.thicknessToleranceMm)} mm`],
    [say('Width tolerance:', 'Breitentoleranz:'), `±${n(belt.widthToleranceMm)} mm`],
    [say('Length tolerance:', 'Längentoleranz:'), `+/- ${n(belt.lengthToleranceMmPerM)} mm/m`],
  );
  const sides = isFlex
    ? say('on the teeth', 'zahnseitig')
    : say('teeth or back', 'Zahn oder Rücken');
  const construction = rows(
    [
      say('Body:', 'Körper:'),
      `${say('thermoplastic', 'thermoplastisch')}, ${belt.hardnessShoreA} Shore A, ${word(belt.colour)}`,
    ],
    [say('Tension member:', 'Zugstrang:'), `${word(belt.cord)} Ø ${n(belt.cordDiameterMm)} mm`],
    [say('Fabric:', 'Gewebe:'), `Polyamid ${sides}, ${word(belt.fabricColour)}`],
    isFlex && [`PAZ ${say('only from', 'erst ab')} ${n(belt.fabrics[0].minLengthMm)} mm`],
  );

  const heads = ['n [1/min]', isFlex ? 'P_{N spez} [W/mm]' : 'F_{N spez} [N/mm]'];
  const cells: string[][] = belt.speedRatings.map((row) => {
    const mark = isFlex ? FOOTNOTED.indexOf(row.speedRpm) + 1 : 0;
    return [
      n(row.speedRpm) + (mark ? `^{${mark}}` : ''),
      n(row.specificPowerWPerMm ?? row.specificForceNPerMm, 3),
    ];
  });
  const height = Math.ceil(cells.length / (pairs || 1));
  const ratings: Block = pairs
    ? [
        Array(pairs).fill(heads).flat(),
        ...cells
          .slice(0, height)
          .map((_, row) => cells.filter((_, index) => index % height === row).flat()),
      ]
    : [0, 10, 20].flatMap((start) => turned([heads, ...cells.slice(start, start + 10)]));
  const footnotes = belt.speedRatings
    .filter((row) => isFlex && row.specificForceNPerMm)
    .map(
      (row, index) =>
        `^{${index + 1}} ${index ? '' : 'F_{N spez} [N/mm] '}${n(row.specificForceNPerMm, 3)}`,
    );

  const limit = (width, { variant }) => width.limits.find((row) => row.variant === variant);
  const series = (heading: string, cell: (width) => string | undefined) => [
    heading,
    ...belt.widths.map((width) => cell(width) ?? '-'),
  ];
  const short = say('short joint', 'kurze Verbindung');
  const names = { FLEX: '', LINEAR: ' LINEAR', V: ' V', V_SHORT_JOINT: ` V, ${short}` };
  const widths = [
    series(say('Belt width b [mm]', 'Riemenbreite b [mm]'), (width) => n(width.widthMm)),
    series(say('Weight [kg/m]', 'Gewicht [kg/m]'), (width) => n(width.weightKgPerM, 3)),
    ...belt.variants.map((variant) =>
      series(
        `F_{zul}${names[variant.variant]} [N]`,
        (width) => limit(width, variant) && n(limit(width, variant).allowableCordForceN),
      ),
    ),
    series(say('Breaking force [N]', 'Bruchkraft [N]'), (width) => n(width.breakingForceN)),
    series(`${say('Min. length', 'Mindestlänge')}${isFlex ? '' : ` V / ${short}`} [mm]`, (width) =>
      width.limits.flatMap((row) => (row.minLengthMm ? n(row.minLengthMm) : [])).join(' / '),
    ),
  ];
  const shares = [first, welded].filter(Boolean).map((row) => `${n(row.allowableForcePercent)} %`);
  const notes = rows(
    [
      say(
        'Ask us: intermediate widths are available.',
        'Auf Anfrage: Zwischenbreiten sind lieferbar.',
      ),
    ],
    [`F_{zul} = ${shares.join(' / ')} ${say('of', 'von')} F_{Br}`],
    joint && [
      `${short}: ${(100 * joint.allowableForcePercent) / welded.allowableForcePercent} % ${say('of a full weld', 'der vollen Naht')}`,
    ],
    first.allowableStrainPercent && [
      `${say('Strain', 'Dehnung')} ε_{zul} = ${n(first.allowableStrainPercent)} %`,
    ],
  );
  const formulas = [
    [`F_{N} = F_{N spez} · z_{eB} · ${guide ? `(b - ${guide.widthMm})` : 'b'}`],
    ['P_{N} = F_{N} · z_{1} · t · n_{1} / (6 · 10^{7})'],
    [
      'z_{eB max}',
      isFlex
        ? `${first.maxLoadedTeeth}`
        : `V: ${welded.maxLoadedTeeth}, LINEAR: ${first.maxLoadedTeeth}`,
    ],
  ];
  const wheels = rows(
    [
      say('Smallest outside idler:', 'Kleinste Außenrolle:'),
      `d_{min} = ${belt.minOutsideIdlerDiameterMm} mm`,
    ],
    [
      say('Smallest inside idler:', 'Kleinste Innenrolle:'),
      `d_{min} = ${belt.minInsideIdlerDiameterMm} mm`,
    ],
    [say('Smallest pulley:', 'Kleinste Scheibe:'), `z_{min} = ${belt.minPulleyTeeth}`],
    [say('Its size:', 'Ihre Größe:'), `d_{w min} = ${n(belt.minPitchDiameterMm, 2)} mm`],
    belt.minClampTeeth && [say('Clamp:', 'Klemmung:'), `z_{CP min} = ${belt.minClampTeeth}`],
    belt.maxBeltSpeedMPerS && [say('Speed:', 'Tempo:'), `v_{max} = ${belt.maxBeltSpeedMPerS} m/s`],
  );
  return [
    rows(
      [belt.name],
      belt.edition && [
        `${say('A made-up belt. Edition', 'Ein erfundener Riemen. Ausgabe')} ${belt.edition}`,
      ],
    ),
    dimensions,
    construction,
    rows(...ratings, isFlex && [footnotes.join(' ')]),
    formulas,
    widthsDown ? turned(widths) : widths,
    notes,
    wheels,
  ];
}

const turned = (block: Block): Block =>
  block[0]!.map((_, column) => block.map((row) => row[column]!));

export const asHtml = (cell: string) =>
  cell.replace(/_\{(.*?)\}/g, '<sub>$1</sub>').replace(/\^\{(.*?)\}/g, '<sup>$1</sup>');
const flat = (cell: string, mark: string) =>
  cell.replace(/_\{(.*?)\}/g, '$1').replace(/\^\{(.*?)\}/g, mark);
const textOf = (row: (cells: string[]) => string) => (blocks: Block[]) =>
  blocks.map((block) => block.map(row).join('\n')).join('\n\n');

/** The forms in which programs give the text of a PDF. */
export const TEXTS = {
  tabs: textOf((cells) => cells.map(asHtml).join('\t')),
  markdown: textOf(
    (cells) =>
      `| ${cells.map((cell) => (cell.includes('_') ? `$${cell.replace('·', '\\cdot').replace('ε', '\\epsilon')}$` : cell)).join(' | ')} |`,
  ),
  'marks on their own lines': textOf((cells) => flat(cells.join(' '), '\n$1\n')),
  'marks glued on': textOf((cells) => flat(cells.join('   '), '$1')),
  'a cell a line': textOf((cells) => cells.map(asHtml).join('\r\n')),
};
