import { type ReactNode, useMemo } from 'react';
import { countSeverity } from '../../src/diagnostics/problem';
import { typesOf } from '../../src/model/model';
import { isUnchecked } from '../../src/store/state';
import { describeLineEnds } from '../../src/text/lines';
import { countOf } from '../../src/text/wording';
import { useReview } from '../panels/changes/review';
import { useDesign } from '../store';
import styles from './App.module.css';
import { DialectMenu } from './DialectMenu';
import { EncodingMenu } from './EncodingMenu';
import { Message } from './Message';
import { SeverityIcon } from './SeverityIcon';
import { useResting } from './useResting';

export function StatusBar(): ReactNode {
  const model = useResting(
    useDesign((state) => state.model),
    useDesign(({ lastChange }) => lastChange.changes.size > 0),
  );
  const problems = useDesign((state) => state.checkedProblems);
  const isChecked = useDesign((state) => state.isChecked);
  const isUnknown = useDesign(isUnchecked);
  const activeFile = useDesign((state) => state.activeFile);
  const size = useMemo(() => {
    const types = typesOf(model);
    const fields = types.reduce(
      (sum, { kind, members }) => sum + (kind === 'enum' || kind === 'union' ? 0 : members.length),
      0,
    );
    return `${countOf(types.length, 'type')} · ${countOf(fields, 'field')}`;
  }, [model]);
  const lineEnds = useMemo(() => {
    const file = model.files.find(({ name }) => name === activeFile);
    return file?.rope.has('\r') ? describeLineEnds(file.text) : 'LF';
  }, [model, activeFile]);
  const tally = `${countOf(countSeverity(problems, 'error'), 'error')} · ${countOf(countSeverity(problems, 'warning'), 'warning')}`;
  return (
    <footer className={styles.status}>
      <span>{size}</span> <span aria-busy={!isChecked}>{isUnknown ? 'Checking…' : tally}</span> <Caution />{' '}
      <DialectMenu /> <EncodingMenu /> <span>{lineEnds}</span>
    </footer>
  );
}

function Caution(): ReactNode {
  const caution = useReview((review) => review.caution);
  return (
    <span className={styles.caution} role="status">
      {caution && (
        <>
          <SeverityIcon severity="warning" />
          <span>
            <Message text={caution.message} />
          </span>
          <button onClick={() => void caution.action.run()}>{caution.action.label}</button>
        </>
      )}
    </span>
  );
}
