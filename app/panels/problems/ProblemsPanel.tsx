import { type ReactNode, useDeferredValue } from 'react';
import { useDesign } from '../../store';
import { MeasuredList } from '../MeasuredList';
import { ProblemRow } from './ProblemRow';

export function ProblemsPanel(): ReactNode {
  const checked = useDesign((state) => state.checkedProblems);
  // They arrive at any moment, and must not hold up a keystroke. Those of files that are gone must go at once.
  const deferred = useDeferredValue(checked);
  const problems = checked.length === 0 ? checked : deferred;
  return (
    <MeasuredList items={problems} empty="No problems.">
      {(problem, index) => <ProblemRow problem={problem} index={index} />}
    </MeasuredList>
  );
}
