import { ClipboardCopy, FileDiff } from 'lucide-react';
import { memo, type ReactNode, useDeferredValue } from 'react';
import { type Change, tally } from '../../../src/changes/change';
import { changesToMarkdown } from '../../../src/changes/toMarkdown';
import { cardOf, findPart, rowOf } from '../../../src/model/coordinates';
import { listNames } from '../../../src/text/wording';
import { copyText } from '../../commands/actions/clipboard';
import { reviewCommands } from '../../commands/reviewCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { jumpTo } from '../../state/camera';
import { useChanges } from '../../state/changes';
import { design, useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Menu, MenuItems } from '../../ui/Menu';
import { Message } from '../../ui/Message';
import { VirtualList } from '../../ui/VirtualList';
import list from '../../ui/VirtualList.module.css';
import { BASELINE_COMMANDS } from './baselines';
import styles from './ChangesPanel.module.css';
import { deprecateInsteadCommand } from './keepCompared';

export function ChangesPanel(): ReactNode {
  const { changes, unread, isComparing, isHighlighted, showsOnlyChanged } = useChanges();
  const listed = useDeferredValue(changes);
  const label = useDesign(({ baseline }) => baseline.label);
  const copy = {
    label: 'Copy as Markdown',
    run: () => copyText(changesToMarkdown(changes), 'Copied as Markdown.'),
  };
  return (
    <>
      <div className={styles.head} aria-busy={isComparing}>
        <div>
          <Menu
            label={<span className={styles.baseline}>Baseline: {label}</span>}
            className={controls.small}
            align="start"
          >
            <MenuItems commands={BASELINE_COMMANDS} />
          </Menu>
          <CommandButton command={reviewCommands.diff} icon={<FileDiff size={14} />} />
          <CommandButton command={copy} icon={<ClipboardCopy size={14} />} />
        </div>
        <div>
          <label className={controls.option}>
            <input type="checkbox" checked={isHighlighted} onChange={reviewCommands.highlight.run} />
            Highlight on the canvas
          </label>
          <label className={controls.option}>
            <input type="checkbox" checked={showsOnlyChanged} onChange={reviewCommands.onlyChanged.run} />
            Only changed types
          </label>
        </div>
        <p role="status">
          {changes.length > 0 && tally(changes)}
          {unread.length > 0 && (
            <Message text={` Not compared because of a syntax error: ${listNames(unread)}.`} />
          )}
        </p>
      </div>
      <VirtualList
        items={listed}
        empty="No changes. Edit the schema, and each change is listed here as breaking, dangerous or safe."
      >
        {(change) => <ChangeRow change={change} />}
      </VirtualList>
    </>
  );
}

/** What is gone is shown as a ghost, or by what held it. */
function visit({ coordinate, effect }: Change): void {
  if (effect === 'removed' && cardOf(coordinate) === coordinate) useChanges.setState({ isHighlighted: true });
  const { model } = design.getState();
  jumpTo([coordinate, rowOf(coordinate)].find((place) => findPart(model, place)) ?? cardOf(coordinate));
}

const ChangeRow = memo(function ChangeRow({ change }: { change: Change }): ReactNode {
  const deprecating = deprecateInsteadCommand([change]);
  return (
    <div className={list.entry}>
      <button className={list.message} onClick={() => visit(change)}>
        <span>
          <b className={styles.level} data-level={change.level}>
            {change.level}
          </b>{' '}
          <Message text={change.message} />
        </span>
      </button>
      {deprecating && (
        <div className={list.foot}>
          <CommandButton command={deprecating} className={controls.small} />
        </div>
      )}
    </div>
  );
});
