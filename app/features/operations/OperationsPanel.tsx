import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { SavedOperation } from '../../../src/design/design';
import {
  addOperation,
  changeOperation,
  removeOperation,
  runShownOperation,
} from '../../commands/actions/operations';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { describeKeys } from '../../lib/keys';
import { operationsWorker } from '../../services/workers/operationsClient';
import { useDesign } from '../../state/design';
import { BLANK_OPERATION, showOperation, useOperations } from '../../state/operations';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Select } from '../../ui/Select';
import { mountQueryEditor } from './mountQueryEditor';
import styles from './OperationsPanel.module.css';

function nameOf({ text }: SavedOperation, index: number): string {
  return /^\s*(?:query|mutation|subscription)\s+(\w+)/m.exec(text)?.[1] ?? `Operation ${index + 1}`;
}

export function OperationsPanel(): ReactNode {
  const saved = useDesign((state) => state.operations);
  const { index, shown, faults, prefersNull, isRunning, response } = useOperations();
  const host = useRef<HTMLDivElement>(null);
  const code = useRef<ReturnType<typeof mountQueryEditor>>(undefined);
  useEffect(() => {
    code.current = host.current ? mountQueryEditor(host.current) : undefined;
    return code.current?.dispose;
  }, [shown]);

  const operations = saved.length > 0 ? saved : [BLANK_OPERATION];
  const errorOf = (at: number): string | undefined => faults[at]?.find(({ isError }) => isError)?.message;
  const choices = Object.fromEntries(
    operations.map((operation, at) => [at, nameOf(operation, at) + (errorOf(at) ? ' (broken)' : '')]),
  );
  const run = (): Promise<void> => runShownOperation(code.current?.caret());
  function switchNulls(): void {
    useOperations.setState({ prefersNull: !prefersNull });
    if (response) void run();
  }
  return (
    <div className={styles.panel}>
      <div className={styles.request}>
        <div className={styles.bar}>
          <Select
            label="Saved operations"
            choices={choices}
            value={String(index)}
            onChange={(value) => showOperation(Number(value))}
          />
          <CommandButton
            command={{ label: 'New operation', run: () => addOperation(BLANK_OPERATION) }}
            icon={<Plus size={14} />}
          />
          <CommandButton
            command={{ label: 'Delete this operation', run: removeOperation }}
            icon={<Trash2 size={14} />}
          />
          <button
            className={isRunning ? controls.button : controls.primary}
            title={isRunning ? undefined : `Run (${describeKeys('Mod+Enter')})`}
            onClick={() => (isRunning ? operationsWorker.stop() : void run())}
          >
            {isRunning ? 'Cancel' : 'Run'}
          </button>
        </div>
        <div ref={host} className={styles.editor} />
        <p className={styles.fault} role="status">
          {errorOf(index)}
        </p>
        <textarea
          className={`${controls.codeField} ${styles.variables}`}
          aria-label="Variables"
          placeholder="Variables, as JSON"
          rows={Math.min(3, (operations[index]?.variables ?? '').split('\n').length)}
          wrap="off"
          spellCheck={false}
          value={operations[index]?.variables ?? ''}
          onChange={({ target }) => changeOperation({ variables: target.value })}
        />
        <label className={`${controls.option} ${styles.bar}`}>
          <input type="checkbox" checked={prefersNull} onChange={switchNulls} />
          Return null for nullable fields
        </label>
      </div>
      <div className={styles.response} role="group" aria-label="Response" aria-busy={isRunning} tabIndex={0}>
        {(isRunning
          ? ['Running…']
          : (response?.notes ?? ['Run gives a response of mock data. No server is needed.'])
        ).map((note) => (
          <p key={note}>
            <Message text={note} />
          </p>
        ))}
        {!isRunning && <pre>{response?.text}</pre>}
      </div>
    </div>
  );
}
