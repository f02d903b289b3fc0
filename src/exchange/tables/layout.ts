import { VARIANTS } from '../../catalogue/data.js';
import {
  code,
  shape as declareShape,
  type Field,
  type Shape,
} from '../../catalogue/validation/fields.js';
import * as shapes from '../../catalogue/validation/shapes.js';
import type { Section } from '../../catalogue/validation/shapes.js';

export interface Column {
  readonly heading: string;
  /** The field's name within its row or group. */
  readonly name: string;
  readonly field: Field;
  /** "guide" or a variant, for the columns that together make a nested object. */
  readonly group: string | null;
}

export interface Table {
  /** Of the sheet, and of the file without its ending. */
  readonly name: string;
  readonly about: string;
  readonly section: Section;
  readonly shape: Shape;
  /** For a table whose rows belong to a belt or profile: which of its lists they are. */
  readonly list: string | null;
  /** The first holds the code of the record, or of the row's owner. */
  readonly columns: readonly [Column, ...Column[]];
}

function columnsOf({ fields }: Shape, group: string | null = null): Column[] {
  return Object.entries(fields)
    .filter(([name]) => name !== 'code' && !(group && name === 'variant'))
    .map(([name, field]) => ({ heading: group ? `${group}.${name}` : name, name, field, group }));
}

function codeColumn(heading: string, about: string): Column {
  return { heading, name: heading, field: code(about), group: null };
}

function ownTable(section: Section, about: string, groups: Column[] = []): Table {
  const shape = shapes.SECTION_SHAPES[section];
  const first = codeColumn('code', `Names the ${shape.noun}, in any letter case.`);
  const columns = [first, ...columnsOf(shape), ...groups] as const;
  return { name: section, about, section, shape, list: null, columns };
}

function listTable(
  name: string,
  about: string,
  [section, list, shape]: [Section, string, Shape],
  groups: Column[] = [],
): Table {
  const { noun } = shapes.SECTION_SHAPES[shapes.OWNER_SECTIONS[section]];
  const first = codeColumn(noun, `The code of the ${noun}.`);
  return { name, about, section, shape, list, columns: [first, ...columnsOf(shape), ...groups] };
}

/** A variant's listed lengths, as rows of their belt. */
export const LENGTHS = {
  list: 'listedLengthsMm',
  shape: declareShape(
    'listed length',
    'lengthMm',
    {
      variant: shapes.VARIANT.members.variant,
      lengthMm: shapes.VARIANT.members.listedLengthsMm.item,
    },
    { scope: 'variant' },
  ),
} as const;

/** In the order of the workbook's sheets: the most edited first. */
export const TABLES: readonly Table[] = [
  ownTable('belts', 'One row for each data sheet.'),
  listTable('variants', 'One row for each way in which a belt is made.', [
    'belts',
    'variants',
    shapes.VARIANT,
  ]),
  listTable(
    'widths',
    'One row for each belt and width. Leave a variant empty where it is not made in that width.',
    ['belts', 'widths', shapes.WIDTH],
    VARIANTS.flatMap((variant) => columnsOf(shapes.LIMIT, variant)),
  ),
  listTable('ratings', 'One row for each belt and speed, with a force, a power or both.', [
    'belts',
    'speedRatings',
    shapes.RATING,
  ]),
  listTable(
    'lengths',
    'One row for each listed length. A variant with none is made in every length.',
    ['belts', LENGTHS.list, LENGTHS.shape],
  ),
  listTable('fabrics', 'One row for each fabric facing on offer.', [
    'belts',
    'fabrics',
    shapes.FABRIC,
  ]),
  ownTable(
    'profiles',
    'One row for each tooth profile. Leave the guide empty where there is none.',
    columnsOf(shapes.GUIDE, 'guide'),
  ),
  listTable(
    'pulleys',
    "One row for each tooth count that a profile's stockPulleySource stocks. Other suppliers go in articles.",
    ['profiles', 'stockPulleys', shapes.STOCK_PULLEY],
  ),
  listTable('articles', 'One row for each pulley that a supplier sells for a profile.', [
    'profiles',
    'pulleyArticles',
    shapes.PULLEY_ARTICLE,
  ]),
  ownTable('families', 'One row for each product range.'),
  listTable(
    'prices',
    'One row for each belt, variant and width, and one for each length that has a price of its own.',
    ['beltPrices', 'prices', shapes.BELT_PRICE],
  ),
  listTable('surcharges', 'One row for each belt and fabric that has a price.', [
    'beltPrices',
    'surcharges',
    shapes.SURCHARGE,
  ]),
  listTable('pulley-prices', 'One row for each pulley article that has a price.', [
    'pulleyPrices',
    'articlePrices',
    shapes.ARTICLE_PRICE,
  ]),
];

/** The columns without which a row cannot be matched to a stored one. */
export function keyColumns({ columns, shape }: Table): Column[] {
  return columns.filter(
    ({ heading }, index) => index === 0 || heading === shape.key || heading === shape.scope,
  );
}
