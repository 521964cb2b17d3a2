import { type ReactNode, useDeferredValue } from 'react';
import { useDesign } from '../../store';
import { MeasuredList } from '../MeasuredList';
import { ProblemRow } from './ProblemRow';

export function ProblemsPanel(): ReactNode {
  // They arrive at any moment, and must not hold up a keystroke.
  const problems = useDeferredValue(useDesign((state) => state.checkedProblems));
  return (
    <MeasuredList items={problems} empty="No problems.">
      {(problem, index) => <ProblemRow problem={problem} index={index} />}
    </MeasuredList>
  );
}
