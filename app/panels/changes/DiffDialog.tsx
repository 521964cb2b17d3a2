import { type ReactNode, useState } from 'react';
import { changesBetween, type FileChange } from '../../../src/formats/reconcile';
import { filesOf } from '../../../src/store/state';
import { upperFirst } from '../../../src/text/wording';
import { DiffView } from '../../editor/DiffView';
import controls from '../../shell/controls.module.css';
import { Modal } from '../../shell/Modal';
import { Select } from '../../shell/Select';
import { design } from '../../store';

/** File by file. A baseline whose files have other names is compared as one text. */
function listPairs(): FileChange[] {
  const state = design.getState();
  const [before, after] = [state.baseline.files, filesOf(state)];
  if (before.some(({ name }) => after.some((file) => file.name === name)))
    return changesBetween(before, after);
  const [old, now] = [before, after].map((files) => [
    { name: 'All files', text: files.map(({ text }) => text).join('\n'), encoding: 'UTF-8' as const },
  ]);
  return changesBetween(old ?? [], now ?? []);
}

export function DiffDialog(): ReactNode {
  const [pairs] = useState(listPairs);
  const [index, setIndex] = useState('0');
  const pair = pairs[Number(index)];
  return (
    <Modal title="Changes in the text" isWide>
      <div className={controls.form}>
        {pair && (pairs.length > 1 || design.getState().model.files.length > 1) && (
          <Select
            label="File"
            choices={Object.fromEntries(pairs.map(({ name }, at) => [at, name]))}
            value={index}
            onChange={setIndex}
          />
        )}
        {pair ? (
          <DiffView
            before={pair.before?.text ?? ''}
            after={pair.after?.text ?? ''}
            labels={[upperFirst(design.getState().baseline.label), 'Now']}
          />
        ) : (
          'The text is the same as the baseline’s.'
        )}
      </div>
    </Modal>
  );
}
