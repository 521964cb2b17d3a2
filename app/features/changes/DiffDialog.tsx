import { type ReactNode, useState } from 'react';
import { filesOf } from '../../../src/store/state';
import { upperFirst } from '../../../src/text/wording';
import { design, useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Modal } from '../../ui/Modal';
import { FilesDiff } from '../../ui/monaco/FilesDiff';

export function DiffDialog(): ReactNode {
  const baseline = useDesign((state) => state.baseline);
  const [files] = useState(() => filesOf(design.getState()));
  return (
    <Modal title="Diff against the baseline" isWide>
      <div className={controls.form}>
        <FilesDiff
          before={baseline.files}
          after={files}
          labels={[upperFirst(baseline.label), 'Now']}
          same="The text is the same as the baseline’s."
        />
      </div>
    </Modal>
  );
}
