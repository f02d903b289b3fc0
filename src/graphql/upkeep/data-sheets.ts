import { Arg, Ctx, Int, Query, Resolver } from 'type-graphql';
import { InputError } from '../../engineering/input/values.js';
import type { DataSheet } from '../../exchange/sheets/data-sheet.js';
import type { SheetFigure } from '../../exchange/sheets/split-draft.js';
import { SHEET_LIMITS } from '../../exchange/sheets/limits.js';
import { readDataSheets } from '../../exchange/sheets/read-sheets.js';
import { labelOf } from '../../history/figure-changes.js';
import type { Context } from '../context.js';
import { Optional, Output, Required } from '../decorators.js';
import { fileOf, ImportFileInput } from './args.js';
import { ProblemType } from './types.js';
import { requireAdmin } from './write.js';

@Output('DataSheetFigure', 'One value of an import file, and the line that it was read from.')
class FigureType implements SheetFigure {
  @Required(() => String, "Within the sheet's own file, such as belts[0].widths[2].weightKgPerM.")
  readonly path!: string;

  @Optional(() => String, 'The row that it belongs to, such as "50 mm, V".')
  readonly row!: string | null;

  @Required(() => String, 'Its name in the file, such as weightKgPerM.')
  readonly field!: string;

  @Required(() => String, 'The same in words, such as "weight".')
  readonly label!: string;

  @Required(() => String, 'As text. A number has a decimal point, and no mark between thousands.')
  readonly value!: SheetFigure['value'];

  @Optional(() => String, 'Null for a count or a word.')
  readonly unit!: string | null;

  @Required(() => Int, "Among the sheet's lines, counted from 1.")
  readonly line!: number;
}

@Output('DataSheet', 'What was read from one file.')
class DataSheetType implements DataSheet {
  @Required(() => String, 'Of the file, as it was given.')
  readonly name!: string;

  @Optional(() => String, 'Of its belt. Null for a file that was refused.')
  readonly code!: string | null;

  @Optional(() => String, 'A JSON file for importCatalogue. Null where a problem is an ERROR.')
  readonly file!: string | null;

  @Required(() => [FigureType], 'All that was read, also where there are errors.')
  readonly figures!: readonly FigureType[];

  @Required(() => [String], 'Its text. In that of a PDF, tabs part the cells.')
  readonly lines!: readonly string[];

  @Required(
    () => [ProblemType],
    "Each one's row is a line. Show what is SUSPICIOUS before saving: an import cannot see the sheet, and will not raise it again.",
  )
  readonly problems!: readonly ProblemType[];
}

@Output('DataSheetReading', 'What was read from data sheets.')
class ReadingType {
  @Required(() => [DataSheetType], 'In the order of the files.')
  readonly sheets!: readonly DataSheetType[];

  @Optional(
    () => String,
    'One JSON file for all sheets that have their own, with each family and profile once. Null where none has.',
  )
  readonly file!: string | null;
}

@Resolver()
export class DataSheetResolver {
  @Query(() => ReadingType, {
    description:
      'Turns Optibelt ALPHA data sheets into import files, and saves nothing. Needs the admin token.',
  })
  async readDataSheets(
    @Arg('files', () => [ImportFileInput], {
      description: 'One belt each: a PDF in base64, or text.',
    })
    files: readonly ImportFileInput[],
    @Ctx() context: Context,
  ): Promise<ReadingType> {
    requireAdmin(context);
    if (files.length === 0 || files.length > SHEET_LIMITS.sheets) {
      throw new InputError(
        'files',
        `needs 1 to ${SHEET_LIMITS.sheets} files, not ${files.length}.`,
      );
    }
    const { sheets, file } = await readDataSheets(files.map(fileOf));
    const labelled = (figure: SheetFigure): FigureType => ({
      ...figure,
      label: labelOf(figure.field),
    });
    return {
      file,
      sheets: sheets.map((sheet) => ({ ...sheet, figures: sheet.figures.map(labelled) })),
    };
  }
}
