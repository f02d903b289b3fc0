import { ArgsType, Int } from 'type-graphql';
import { InputError, isGiven } from '../../engineering/input/values.js';
import type { ImportFile } from '../../exchange/index.js';
import { defineEnum, Input, Optional, Required } from '../decorators.js';
import { BeltInput, FamilyInput, ProfileInput } from './record-inputs.js';

type DecimalMark = 'POINT' | 'COMMA';

const DecimalMarkEnum = defineEnum<DecimalMark>('DecimalMark', 'How a file writes a fraction.', {
  POINT: '8.640 is 8.64, and 8,640 is 8640.',
  COMMA: '8,640 is 8.64, and 8.640 is 8640.',
});

const FORCE = 'Lets suspicious figures through. Errors are never let through.';

@Input(
  'ImportFileInput',
  'A JSON, CSV or XLSX file, or a data sheet. Give exactly one of text and base64.',
)
export class ImportFileInput {
  @Required(() => String, 'Problems are reported under it.')
  readonly name!: string;

  @Optional(() => String, 'The content of a JSON, CSV or text file.')
  readonly text?: string | null;

  @Optional(() => String, 'The bytes of any file, in any encoding.')
  readonly base64?: string | null;
}

@ArgsType()
export class WriteArgs {
  @Required(() => Boolean, 'Reports what would change, and saves nothing.', false)
  readonly dryRun!: boolean;

  @Optional(
    () => Int,
    'Refuses the write, with the code REVISION_CONFLICT, if the catalogue is at another.',
  )
  readonly expectedRevision?: number | null;
}

@ArgsType()
export class ImportArgs extends WriteArgs {
  @Required(() => [ImportFileInput], 'Read together, as one change.')
  readonly files!: readonly ImportFileInput[];

  @Required(() => Boolean, 'Also removes whatever the files do not hold.', false)
  readonly replace!: boolean;

  @Required(() => Boolean, FORCE, false)
  readonly force!: boolean;

  @Optional(() => DecimalMarkEnum, "Settles figures such as 8.640 where a file's own do not.")
  readonly decimal?: DecimalMark | null;
}

@ArgsType()
export class ImportBundledArgs extends WriteArgs {
  @Required(() => String, 'One of bundledRanges, in any letter case.')
  readonly name!: string;

  @Required(() => Boolean, FORCE, false)
  readonly force!: boolean;
}

@ArgsType()
export class SaveBeltArgs extends WriteArgs {
  @Required(() => BeltInput, 'The belt to add or change.')
  readonly belt!: object;

  @Optional(() => FamilyInput, 'Its family, if that is new or changes too.')
  readonly family?: object | null;

  @Optional(() => ProfileInput, 'Its profile, if that is new or changes too.')
  readonly profile?: object | null;

  @Required(() => Boolean, FORCE, false)
  readonly force!: boolean;
}

@ArgsType()
export class DeleteBeltArgs extends WriteArgs {
  @Required(() => String, 'In any letter case.')
  readonly code!: string;
}

export function fileOf({ name, text, base64 }: ImportFileInput, index: number): ImportFile {
  if (isGiven(text) && !isGiven(base64)) return { name, bytes: Buffer.from(text) };
  if (isGiven(text) || !isGiven(base64)) {
    throw new InputError(`files[${index}]`, 'needs exactly one of text and base64.');
  }
  // Node's decoder skips what it does not know and stops at padding, both in silence.
  if (/[^\w\s+/=-]|=\s*[^\s=]/.test(base64))
    throw new InputError(`files[${index}].base64`, 'is not Base64.');
  return { name, bytes: Buffer.from(base64, 'base64') };
}
