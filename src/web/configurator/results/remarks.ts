import type { ConcernCode, NoticeCode } from '../../generated/operations.js';
import type { Design } from '../api/selection.js';

/** The notice that says the same as a concern, where it has another code. */
const TWINS: Readonly<Partial<Record<ConcernCode, NoticeCode>>> = {
  SPECIAL_LENGTH: 'LENGTH_ON_REQUEST',
  LONGER_THAN_ASKED: 'BELT_LENGTH_ROUNDED',
};

type Remarks = Pick<Design, 'concerns' | 'notices'>;

/** Each thing said once: as a concern if it is one, in its notice's words, which give more figures. */
export function remarksOf({ concerns, notices }: Remarks): Remarks {
  const twins = concerns.map(({ code }) =>
    notices.find((notice) => notice.code === (TWINS[code] ?? code)),
  );
  return {
    concerns: concerns.map(({ code, message }, index) => ({
      code,
      message: twins[index]?.message ?? message,
    })),
    notices: notices.filter((notice) => !twins.includes(notice)),
  };
}

export function concernsText(count: number): string {
  return count === 0 ? 'No concerns' : count === 1 ? '1 concern' : `${count} concerns`;
}
