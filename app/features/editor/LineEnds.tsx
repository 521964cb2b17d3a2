import { type ReactNode, useMemo } from 'react';
import { describeLineEnds } from '../../../src/text/lines';
import { useDesign } from '../../state/design';
import { useLaggingModel } from '../../state/useDebounced';

/** For the status bar: the line ends of the file in the editor. */
export function LineEnds(): ReactNode {
  const model = useLaggingModel();
  const activeFile = useDesign((state) => state.activeFile);
  const lineEnds = useMemo(() => {
    const file = model.files.find(({ name }) => name === activeFile);
    return file?.rope.has('\r') ? describeLineEnds(file.text) : 'LF';
  }, [model, activeFile]);
  return <span>{lineEnds}</span>;
}
