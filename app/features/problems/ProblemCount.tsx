import type { ReactNode } from 'react';
import { countSeverity } from '../../../src/diagnostics/problem';
import { isUnchecked } from '../../../src/store/state';
import { countOf } from '../../../src/text/wording';
import { useDesign } from '../../state/design';

/** For the status bar: "0 errors · 2 warnings". */
export function ProblemCount(): ReactNode {
  const problems = useDesign((state) => state.checkedProblems);
  const isChecked = useDesign((state) => state.isChecked);
  const isUnknown = useDesign(isUnchecked);
  const counts = (['error', 'warning'] as const).map((severity) =>
    countOf(countSeverity(problems, severity), severity),
  );
  return <span aria-busy={!isChecked}>{isUnknown ? 'Checking…' : counts.join(' · ')}</span>;
}
