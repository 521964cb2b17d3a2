import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { countHidden, unshownNeighbours } from '../../../src/diagram/diagram';
import { type Focus, NO_FILTERS } from '../../../src/diagram/view';
import { countOf } from '../../../src/text/wording';
import { expand, focusCommands } from '../../commands/focusCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { design, useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Select } from '../../ui/Select';
import styles from './Canvas.module.css';

const DEPTHS: Readonly<Record<string, string>> = { 1: '1 step', 2: '2 steps', 3: '3 steps' };

const DIRECTIONS: Readonly<Record<Focus['direction'], string>> = {
  both: 'Both ways',
  uses: 'What it uses',
  'used-by': 'What uses it',
};

/** Says what the canvas leaves out, and steers a focus. */
export function FocusBar(): ReactNode {
  const focus = useDesign(({ diagram }) => diagram.viewState.focus);
  const hasOptions = useDesign(({ diagram }) => diagram.viewState.options !== NO_FILTERS);
  const isOnlyChanged = useDesign(({ diagram }) => diagram.viewState.only !== undefined);
  if (!focus && !hasOptions && !isOnlyChanged) return null;
  return (
    <div className={`${styles.toolbar} ${styles.focusBar}`} role="group" aria-label="What is shown">
      {focus && (
        <>
          <CommandButton command={focusCommands.back} icon={<ArrowLeft size={14} />} />
          <CommandButton command={focusCommands.forward} icon={<ArrowRight size={14} />} />
          <strong>{focus.centre}</strong>
          <Select
            label="Depth"
            choices={DEPTHS}
            value={String(focus.depth)}
            onChange={(depth) => design.focus({ ...focus, depth: Number(depth) })}
          />
          <Select
            label="Direction"
            choices={DIRECTIONS}
            value={focus.direction}
            onChange={(direction) => design.focus({ ...focus, direction })}
          />
        </>
      )}
      {isOnlyChanged && <span className={styles.caption}>Only changed types</span>}
      <Hidden />
      {focus ? (
        <CommandButton command={focusCommands.leave} icon={<X size={14} />} />
      ) : (
        <CommandButton command={focusCommands.showAll} className={controls.quiet} />
      )}
    </div>
  );
}

function Hidden(): ReactNode {
  const diagram = useDesign((state) => state.diagram);
  const { cards, rows } = countHidden(diagram);
  const counts = [countOf(cards, 'card'), ...(rows > 0 ? [countOf(rows, 'row')] : [])];
  const more = useMemo(() => unshownNeighbours(design.getState().model, diagram), [diagram]);
  return (
    <>
      {more.length > 0 && (
        <button className={controls.quiet} title="Show the other neighbours" onClick={() => expand(...more)}>
          + {more.length} more
        </button>
      )}
      <span className={styles.caption} role="status">
        Hidden: {counts.join(', ')}
      </span>
    </>
  );
}
