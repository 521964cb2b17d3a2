import type { ReactNode } from 'react';
import { BreakingWarning } from '../features/changes/BreakingWarning';
import { EncodingMenu } from '../features/editor/EncodingMenu';
import { LineEnds } from '../features/editor/LineEnds';
import { SchemaSize } from '../features/outline/SchemaSize';
import { DialectMenu } from '../features/problems/DialectMenu';
import { ProblemCount } from '../features/problems/ProblemCount';
import styles from './App.module.css';

export function StatusBar(): ReactNode {
  return (
    <footer className={styles.status}>
      <SchemaSize /> <ProblemCount /> <BreakingWarning /> <DialectMenu /> <EncodingMenu /> <LineEnds />
    </footer>
  );
}
