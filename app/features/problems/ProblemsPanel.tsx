import { type ReactNode, useDeferredValue } from 'react';
import { isUnchecked } from '../../../src/store/state';
import { useDesign } from '../../state/design';
import { VirtualList } from '../../ui/VirtualList';
import { ProblemRow } from './ProblemRow';

export function ProblemsPanel(): ReactNode {
  const checked = useDesign((state) => state.checkedProblems);
  // They arrive at any moment, and must not hold up a keystroke. Whether there are any is told at once:
  // the old ones may lie in files that are gone, and "No problems" must be true.
  const deferred = useDeferredValue(checked);
  const problems = checked.length === 0 || deferred.length === 0 ? checked : deferred;
  const isUnknown = useDesign(isUnchecked);
  return (
    <VirtualList items={problems} empty={isUnknown ? 'Checking…' : 'No problems.'}>
      {/* With a key, focus is not left on what has become another problem's fix. */}
      {(problem, index) => <ProblemRow key={problem.message} problem={problem} index={index} />}
    </VirtualList>
  );
}
