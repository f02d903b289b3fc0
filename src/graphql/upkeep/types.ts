import { Int } from 'type-graphql';
import type { BundledRange } from '../../bundled.js';
import type { Change, ChangeKind, Entity } from '../../catalogue/changes.js';
import type { CatalogueData } from '../../catalogue/data.js';
import type { DifferencePages } from '../../catalogue/history.js';
import type { Problem } from '../../exchange/problems.js';
import { RevisionType } from '../catalogue/revisions.js';
import type { AdminAccess } from '../context.js';
import { defineEnum, Optional, Output, Required } from '../decorators.js';
import { DifferenceType } from '../history/types.js';
import { ChangeKindEnum, EntityEnum } from './enums.js';

export const AdminAccessEnum = defineEnum<AdminAccess>(
  'AdminAccess',
  'Whether a request may change the catalogue.',
  {
    OFF: 'The server has no admin token, so nobody may.',
    DENIED: 'The request does not carry the admin token.',
    GRANTED: 'It does.',
  },
);

const SeverityEnum = defineEnum<Problem['severity']>('Severity', 'How grave a problem is.', {
  ERROR: 'It stops the write.',
  SUSPICIOUS: 'It stops the write unless that is forced.',
  NOTE: 'It is harmless.',
});

@Output('Change', 'One record that a write touches.')
class ChangeType implements Change {
  @Required(() => ChangeKindEnum, 'What happened to it.')
  readonly kind!: ChangeKind;

  @Required(() => EntityEnum, 'What it is.')
  readonly entity!: Entity;

  @Required(() => String, 'Its code.')
  readonly code!: string;

  @Required(() => [String], 'Those that differ; empty unless the kind is CHANGED.')
  readonly fields!: readonly string[];

  @Required(
    () => [String],
    'For a profile whose pitch or guide changes: the belts whose ratings change with it.',
  )
  readonly reratedBelts!: readonly string[];
}

@Output(
  'Problem',
  'Something wrong or odd in what was sent. A refused write lists them in its error, under extensions.problems.',
)
export class ProblemType implements Problem {
  @Required(() => SeverityEnum, 'How grave it is.')
  readonly severity!: Problem['severity'];

  @Required(() => String, 'In whole sentences.')
  readonly message!: string;

  @Optional(() => String, 'The name of the file.')
  readonly file!: string | null;

  @Optional(() => String, 'Within a workbook.')
  readonly sheet!: string | null;

  @Optional(() => Int, 'As a spreadsheet numbers it; in a data sheet, the line.')
  readonly row!: number | null;

  @Optional(() => String, "The column's heading.")
  readonly column!: string | null;

  @Optional(() => String, 'Within JSON or an input, such as belt.widths[2].widthMm.')
  readonly path!: string | null;
}

@Output('CatalogueWrite', 'What a write did, or would do in a dry run.')
export class CatalogueWriteType {
  @Required(() => Boolean, 'False for a dry run, and where nothing differed.')
  readonly saved!: boolean;

  @Required(() => String, 'The changes in one line.')
  readonly summary!: string;

  @Required(() => [ChangeType], 'Each record added, changed or removed.')
  readonly changes!: readonly ChangeType[];

  @Required(() => DifferenceType, 'Each figure as old and new, and the belts that became stronger.')
  readonly difference!: DifferencePages;

  @Required(() => [ProblemType], 'What force let through, and harmless remarks.')
  readonly warnings!: readonly ProblemType[];

  @Required(() => RevisionType, 'The one in force now.')
  readonly revision!: RevisionType;

  /** For writtenBelt. */
  readonly after!: CatalogueData;
}

@Output('BundledRange', "A maker's range that ships with Pitchline.")
export class BundledRangeType implements BundledRange {
  @Required(() => String, 'As importBundledRange takes it.')
  readonly name!: string;

  @Required(() => Int, 'How many belts it holds.')
  readonly beltCount!: number;

  @Required(() => String, 'Whose figures it holds, and how far to trust them.')
  readonly credit!: string;
}
