import type { JSX } from 'preact';
import { CheckDriveDocument } from '../../generated/operations.js';
import { asDesign, type DriveCheck } from '../api/check.js';
import { playgroundAddress } from '../api/request.js';
import { useNavigation } from '../navigation.js';
import { Link, toTop } from '../parts/link.js';
import { Notices } from '../parts/messages.js';
import type { Input } from '../question/read-input.js';
import { Details } from '../results/details.js';
import { serviceFactorText } from '../results/figures.js';
import { CheckList } from '../sheet/tables.js';
import { Meter } from './meter.js';

interface Props {
  readonly check: DriveCheck;
  readonly input: Input;
}

export function Verdict({ check, input }: Props): JSX.Element {
  const { place } = useNavigation();
  const design = asDesign(check);
  const { passes, checks, reasons } = check;
  const isSlack = 'pretensionN' in input && !!check.tension?.advisedTensionN;
  return (
    <>
      <section class="ranking" id="list" aria-labelledby="verdict">
        <div class="heading">
          <h2
            id="verdict"
            class={passes ? (isSlack ? 'doubtful' : 'sound') : 'failed'}
            aria-live="polite"
          >
            {passes
              ? `The drive passes${isSlack ? ', but is too slack' : ''}`
              : 'The drive does not pass'}
          </h2>
          <a
            href={playgroundAddress(CheckDriveDocument.toString(), { input })}
            target="_blank"
            rel="noopener"
          >
            Open in playground
          </a>
        </div>
        <p class="muted">
          {checks.length - reasons.length} of {checks.length} checks pass. Service factor{' '}
          {serviceFactorText(check)}.
        </p>
        <Notices notices={reasons} belt={place.values.belt} fail />
        {!design && check.orderCode && <p class="muted">Order code: {check.orderCode}</p>}
        {!design && <Notices notices={check.notices} />}
        <div class="card checklist">
          <CheckList checks={checks} />
        </div>
        {!design && (
          <p class="actions">
            <Link class="button" to={{ sheet: true }} onFollow={toTop}>
              Calculation sheet
            </Link>
          </p>
        )}
        <Meter check={check} />
      </section>
      {design && (
        <Details
          basis={check}
          design={design}
          eyebrow={`${passes ? 'As fitted' : 'Does not pass'}${check.orderCode ? ' · order code' : ''}`}
        />
      )}
    </>
  );
}
