import type { JSX } from 'preact';
import type { Identification } from '../api/identify.js';
import { useNavigation, useUnits } from '../navigation.js';
import { Link } from '../parts/link.js';
import { Notices } from '../parts/messages.js';
import { inUnits } from '../sentences.js';
import { ignoredNotices } from './likeness.js';
import { placeOfDesignation } from './search-box.js';

/** How the designation was read, or the ways in which it can be. */
export function Reading({ found }: { readonly found: Identification }): JSX.Element {
  const { place } = useNavigation();
  const units = useUnits();
  const { question, alternatives, pitchMm, beltTeeth, widthMm, lengthMm } = found;
  const lacking = [widthMm === null && 'width', lengthMm === null && 'length'].filter(Boolean);
  // The other notices speak of one reading, which a question leaves open.
  const notices = found.notices.filter(({ code }) => !question || code === 'MAY_BE_PULLEY');
  return (
    <section class="read-as" aria-labelledby="reading-title">
      <p class="eyebrow">{question ? 'It can be read in several ways' : 'Read as'}</p>
      <h2 id="reading-title" aria-live="polite">
        {inUnits(question ?? found.description, units)}
      </h2>
      {question ? (
        <ul class="actions">
          {alternatives.map(({ designation, description }) => (
            <li key={designation}>
              <Link
                class="button"
                to={placeOfDesignation(designation, place)}
                onFollow={() => document.getElementById('designation')?.focus()}
              >
                {inUnits(description, units)}
              </Link>
            </li>
          ))}
        </ul>
      ) : (
        <p class="muted">
          Pitch {pitchMm}&nbsp;mm{beltTeeth !== null && `, ${units.show(beltTeeth, 'teeth')}`}.
          {lacking.length > 0 && ` Add the ${lacking.join(' and ')} for an order code.`}
        </p>
      )}
      <Notices notices={[...ignoredNotices(found), ...notices]} />
    </section>
  );
}
