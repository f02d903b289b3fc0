import type { JSX } from 'preact';
import type { Proposal, Selection } from '../api/selection.js';
import type { Choice } from '../compare/choice.js';
import { SideBySide, type Side } from '../compare/side-by-side.js';
import { ProposalChart } from '../drawings/proposal-chart.js';
import { useUnits } from '../navigation.js';
import type { Fact } from '../parts/facts.js';
import { figuresOf, limitText, percent, pulleysOf } from './figures.js';
import { Tags } from './tags.js';

interface Props {
  readonly selection: Selection;
  readonly choice: Choice<Proposal>;
}

export function ProposalSides({ selection, choice }: Props): JSX.Element {
  const units = useUnits();
  const sideOf = (proposal: Proposal): Side => {
    const { rank, rating, partsList, utilisation } = proposal;
    const pulleys = proposal.__typename === 'LayoutDesign' ? [] : pulleysOf(proposal);
    const teeth = pulleys.map((pulley) => pulley.teeth);
    const diameters = pulleys.map((pulley) => units.show(pulley.pitchDiameterMm, 'mm'));
    const belt: Fact[] = [
      ['Width', units.show(rating.widthMm, 'mm')],
      ['Pulley teeth', teeth.join(' / ') || null],
      ['Pitch diameter', diameters.join(' / ') || null],
      ['Utilisation', `${percent(utilisation)}, ${limitText(proposal)}`],
    ];
    return {
      rank,
      title: rating.belt.code,
      variant: rating.variant,
      list: partsList,
      verdict: <Tags proposal={proposal} />,
      sections: [['Belt and pulleys', belt], ...figuresOf(selection, proposal, units)],
    };
  };
  return (
    <SideBySide choice={choice} sideOf={sideOf} notices={selection.notices}>
      <div class="card">
        <h3>Capacity against speed</h3>
        <ProposalChart proposals={choice.all} />
      </div>
    </SideBySide>
  );
}
