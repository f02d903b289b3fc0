import type { JSX } from 'preact';
import { asDesign, type BeltSizes, type DriveCheck } from '../api/check.js';
import { useUnits } from '../navigation.js';
import { Notices } from '../parts/messages.js';
import { CHECK, METER } from '../question/check-form.js';
import { quotationOf } from '../quotation/of-design.js';
import { limitText, percent } from '../results/figures.js';
import { DesignSections, subtitleOf } from '../sheet/design-sections.js';
import { Paper } from '../sheet/paper.js';
import { SheetView } from '../sheet/sheet-view.js';
import { CheckList } from '../sheet/tables.js';
import { readingText } from './meter.js';
import { useReading } from './use-reading.js';

interface Props {
  /** Each is null until the answer to this very question is in. */
  readonly check: DriveCheck | null;
  readonly belt: Omit<BeltSizes, 'profile' | 'widths'> | null;
}

export function CheckSheet({ check, belt }: Props): JSX.Element {
  const units = useUnits();
  const { answer } = useReading(check);
  const isReady = check && belt && (!answer || answer.isCurrent || answer.failure);
  if (!isReady) return <SheetView canPrint={false}>{null}</SheetView>;

  const design = asDesign(check);
  return (
    <SheetView canPrint quotation={design && quotationOf(check, design)}>
      <Paper
        form={CHECK}
        basis={check}
        belt={belt}
        orderCode={check.orderCode}
        subtitle={design ? subtitleOf(design, units) : 'This drive cannot be rated as it is given.'}
        outcome={
          <>
            <b class={check.passes ? undefined : 'failed'}>
              {check.passes ? 'Passes' : 'Does not pass'}
            </b>{' '}
            {design && `${percent(design.utilisation)} utilisation, ${limitText(design)}`}
          </>
        }
        remarks={
          <>
            <Notices notices={check.reasons} belt={belt.code} fail />
            <Notices notices={check.notices} />
          </>
        }
      >
        {design && <DesignSections basis={check} design={design} />}
        <h2>Checks</h2>
        <CheckList checks={check.checks} />
        {answer?.isCurrent && answer.data && (
          <>
            <h2>{METER.title}</h2>
            <p class="margin">{readingText(answer.data, check, units)}</p>
          </>
        )}
      </Paper>
    </SheetView>
  );
}
