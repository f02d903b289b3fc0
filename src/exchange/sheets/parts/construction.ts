// What the belt is made of: its body, cords and fabric.
import type { BeltData, Cord, Fabric } from '../../../catalogue/data.js';
import { shown } from '../../../catalogue/validation/text.js';
import { from, type Draft, type Printed } from '../printed.js';
import {
  figureOf,
  NEGATION,
  NUMBER,
  pattern,
  source,
  WORD_END,
  WORD_START,
} from '../text/patterns.js';
import type { Match, SheetText } from '../text/sheet-text.js';
import type { Title } from './title.js';

/** The letters of the title, and the words beside the label. The first to fit counts, so plain steel is last. */
export const CORD_NAMES: readonly { cord: Cord; letters: string; words: RegExp }[] = [
  { cord: 'STAINLESS_STEEL', letters: 'RF', words: /stainless|edelstahl|rostfrei|nichtrostend/i },
  { cord: 'ARAMID', letters: 'AR', words: /aramid/i },
  { cord: 'HIGH_FLEX_STEEL', letters: 'HF', words: /high(?:ly)?[\s-]?flex|hoch[\s-]?flex/i },
  {
    cord: 'HIGH_STRENGTH_STEEL',
    letters: 'HP',
    words: /high[\s-]?(?:strength|performance|power)|reinforced|hochfest|verstärkt/i,
  },
  { cord: 'STEEL', letters: 'ST', words: /steel|stahl/i },
];

/** Each in English, with its German. */
const COLOURS = Object.entries({
  white: 'wei(?:ß|ss)',
  black: 'schwarz',
  green: 'grün',
  blue: 'blau',
  grey: 'gray|grau',
  red: 'rot',
  yellow: 'gelb',
  brown: 'braun',
  orange: 'orange',
  beige: 'beige',
  natural: 'natur',
  transparent: 'transparent',
});
const COLOUR = source`(?:${COLOURS.flat().join('|')})`;

const TOOTH_SIDE = 'PAZ|tooth|teeth|zahn';
const BACK = 'PAR|back|rücken';
const FABRIC_WORD = source`(?:${TOOTH_SIDE}|${BACK})(?:seit(?:ig|e))?|Polyamide?|optional(?:ly)?|on|the|sides?|and|or|auf|der|und|oder|${COLOUR}`;

const BODY = pattern`(?<material>thermoplast(?:ic|isch)?)?[\s,]{0,2}(?<hardness>${NUMBER}) °? Shore A\b(?:[\s,]{1,2}(?<colour>${COLOUR})${WORD_END})?`;
const CORD = pattern`${WORD_START}(?:(?:(?:tension|tensile) (?:cord|member)s?|Zugträger|Zugstrang) [:\t]|cords? :)[\s:]{0,3}(?<kind>[^\d\0Ø:]{1,50}(?=Ø? (?:${NUMBER}) mm)|[^\d\0Ø:\t\n]{1,50})(?:Ø? (?<diameter>${NUMBER}) mm)?`;
const FABRIC = pattern`(?:Polyamide? fabric|(?:Polyamid)?gewebe|fabric)(?:,? \(?optional\)?)? [:\t](?:[\s,:/()-]{0,4}(?:${FABRIC_WORD})${WORD_END}){1,16}`;
const FABRIC_FROM = pattern`(?<sides>PAZ / PAR|PAZ|PAR) (?:only |nur |erst )?(?:from|ab) (?<length>${NUMBER}) mm`;

export function readConstruction(text: SheetText, title: Title): Draft<BeltData> {
  return { ...readBody(text), ...readCord(text, title), ...readFabric(text) };
}

function readBody(text: SheetText): Draft<BeltData> {
  const matches = text.take(BODY);
  const hardnesses = matches.map((match) => figureOf(match.group('hardness')));
  const [material, colour] = ['material', 'colour'].map((name) => matches[0]?.group(name));
  if (!material || !colour) {
    const what = matches[0] ? (material ? 'colour' : 'material') : 'material, hardness and colour';
    text.report('NOTE', matches[0] ?? null, `Not found: the body's ${what}.`);
  }
  return {
    material: material && from(material, 'Thermoplastic polyurethane'),
    hardnessShoreA: text.agreed('the hardness', hardnesses),
    colour: inEnglish(colour),
  };
}

function readCord(text: SheetText, title: Title): Draft<BeltData> {
  const matches = text.take(CORD);
  const described = matches.map((match) => {
    const words = match.group('kind');
    const kind = CORD_NAMES.find((name) => name.words.test(words?.value ?? ''));
    if (!kind) text.report('ERROR', match, `The cord ${shown(words?.value.trim())} is not known.`);
    else if (words?.split(pattern`${NEGATION}`)[0]) {
      const message = `The cord ${shown(words.value.trim())} has a negation or condition, and was read as ${kind.cord}.`;
      text.report('SUSPICIOUS', match, message);
    }
    return kind && from(words ?? match, kind.cord);
  });
  const named = CORD_NAMES.find(({ letters }) => letters === title.cordLetters);
  if (title.cordLetters !== undefined && !named) {
    const message = `The letters ${title.cordLetters} in the title name no known cord. Check that the belt is an ordinary one.`;
    text.report('SUSPICIOUS', title, message);
  }
  if (matches.length === 0 && !named) text.report('ERROR', null, 'Not found: the cord.');
  const diameters = matches.map((match) => figureOf(match.group('diameter')));
  if (!diameters.some(Boolean)) text.report('NOTE', null, "Not found: the cord's diameter.");
  return {
    cord: text.agreed('the cord', [...described, named && from(title, named.cord)]),
    cordDiameterMm: text.agreed("the cord's diameter", diameters),
  };
}

function readFabric(text: SheetText): Draft<BeltData> {
  const limits = text.take(FABRIC_FROM);
  const [match] = text.take(FABRIC);
  const word = (words: string): Match | undefined =>
    match?.split(pattern`${WORD_START}(?:${words})`)[0];
  const [tooth, back, material] = [word(TOOTH_SIDE), word(BACK), word('Polyamid')];
  if (!tooth && !back) {
    text.report(limits[0] ? 'SUSPICIOUS' : 'NOTE', limits[0] ?? null, 'Not found: the fabrics.');
    return {};
  }
  const colour = word(source`${COLOUR}${WORD_END}`);
  if (!colour) text.report('NOTE', match ?? null, "Not found: the fabric's colour.");
  const offers: [Fabric, Match | undefined, RegExp][] = [
    ['TOOTH_SIDE', tooth, /PAZ/i],
    ['BACK', back, /PAR/i],
    ['BOTH_SIDES', tooth && back, /PA/i],
  ];
  const fabrics = offers.flatMap(([fabric, place, letters]) => {
    if (!place) return [];
    const [minLengthMm] = limits
      .filter((limit) => letters.test(limit.group('sides')?.value ?? ''))
      .flatMap((limit) => figureOf(limit.group('length'), 'thousands') ?? [])
      .sort((a, b) => b.value - a.value);
    return [{ fabric: from(place, fabric), minLengthMm }];
  });
  return {
    fabricMaterial: material && from(material, 'Polyamide'),
    fabricColour: inEnglish(colour),
    fabrics,
  };
}

function inEnglish(colour: Match | undefined): Printed<string> | undefined {
  const found = COLOURS.find((names) => colour?.split(pattern`^(?:${names.join('|')})$`)[0]);
  return colour && found && from(colour, found[0]);
}
