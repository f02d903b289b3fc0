import type { ComponentChildren, JSX } from 'preact';
import { keyOf, type Proposal, type Selection } from '../api/selection.js';
import { useNavigation, useUnits } from '../navigation.js';
import type { Form } from '../question/fields.js';
import { quotationOf } from '../quotation/of-design.js';
import { DesignRemarks } from '../results/design-remarks.js';
import { limitText, percent } from '../results/figures.js';
import { DesignSections, subtitleOf } from './design-sections.js';
import { Paper } from './paper.js';
import { SheetView } from './sheet-view.js';
import { CheckList } from './tables.js';

interface Props {
  readonly form: Form;
  /** Null until the answer to this very question is in. */
  readonly selection: Selection | null;
  /** In place of the usual pictures. */
  readonly children?: ComponentChildren;
}

export function SelectionSheet({ form, selection, children }: Props): JSX.Element {
  const { pick } = useNavigation().place;
  const units = useUnits();
  // A link to a sheet must never show another belt than the one it was made for.
  const proposals: readonly Proposal[] = selection?.proposals ?? [];
  const proposal = proposals.find((each) => !pick || keyOf(each) === pick);
  return (
    <SheetView
      canPrint={!!proposal}
      quotation={selection && proposal && quotationOf(selection, proposal)}
    >
      {selection &&
        (proposal ? (
          <Paper
            form={form}
            basis={selection}
            belt={proposal.rating.belt}
            orderCode={proposal.orderCode}
            subtitle={subtitleOf(proposal, units)}
            outcome={
              <>
                <b>{percent(proposal.utilisation)}</b> utilisation, {limitText(proposal)}
              </>
            }
            remarks={<DesignRemarks design={proposal} otherNotices={selection.notices} />}
          >
            <DesignSections basis={selection} design={proposal} pictures={children} />
            <h2>Checks</h2>
            <CheckList checks={proposal.checks ?? []} />
          </Paper>
        ) : (
          <p class="banner" role="alert">
            There is no sheet: the belt asked for is not among these results.
          </p>
        ))}
    </SheetView>
  );
}
