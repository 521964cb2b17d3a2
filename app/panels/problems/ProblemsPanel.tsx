import type { ReactNode } from 'react';
import { useDesign } from '../../store';
import { MeasuredList } from '../MeasuredList';
import { ProblemRow } from './ProblemRow';

export function ProblemsPanel(): ReactNode {
  const problems = useDesign((state) => state.checkedProblems);
  return (
    <MeasuredList items={problems} empty="No problems.">
      {(problem, index) => <ProblemRow problem={problem} index={index} />}
    </MeasuredList>
  );
}
