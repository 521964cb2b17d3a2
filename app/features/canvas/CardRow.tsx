import { ArrowUpRight, CirclePlus, CornerLeftUp } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { shallow } from 'zustand/shallow';
import type { Change } from '../../../src/changes/change';
import type { Problem } from '../../../src/diagnostics/problem';
import type { Tone } from '../../../src/diagram/card';
import { MARKS, type Row } from '../../../src/diagram/rows';
import { upperFirst } from '../../../src/text/wording';
import { startRenaming, startRetyping } from '../../commands/actions/editing';
import { expand } from '../../commands/focusCommands';
import { jumpTo } from '../../state/camera';
import type { Editing } from '../../state/canvas';
import styles from './CardNode.module.css';
import { ConnectHandle } from './ConnectHandle';
import { FoldedName } from './FoldedName';
import { InlineEditor } from './InlineEditor';
import { ProblemMark } from './ProblemMark';

/** Where a row's type is, if no line can lead to it. */
export type Beyond = 'focus' | 'region' | undefined;

interface Props {
  readonly row: Row;
  /** Of the row's type. */
  readonly tone: Tone | undefined;
  readonly isTooWide: boolean;
  readonly takesArguments: boolean;
  readonly beyond: Beyond;
  readonly isSelected: boolean;
  readonly problem: Problem | undefined;
  readonly change: Change['effect'] | undefined;
  readonly editing: Editing | undefined;
}

export const CardRow = memo(function CardRow({
  row,
  tone,
  isTooWide,
  takesArguments,
  beyond,
  isSelected,
  problem,
  change,
  editing,
}: Props): ReactNode {
  const [isHovered, setHovered] = useState(false);
  const colour = { color: `var(--${tone ?? 'muted'})` };
  const foldedType = row.foldedType === undefined ? [] : [row.foldedType];
  const isRetyping = editing?.mode === 'retype' && row.type !== '';
  return (
    <div
      className={styles.row}
      data-coordinate={row.coordinate}
      data-severity={problem?.severity}
      data-change={change}
      data-tight={isTooWide || editing !== undefined || beyond !== undefined}
      aria-current={isSelected || undefined}
      data-inherited={row.inherits}
      title={
        problem?.message ?? (row.inherits && `Inherited from ${row.inherits}. Double-click to go there.`)
      }
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onDoubleClick={() => (row.inherits ? jumpTo(row.inherits) : (editing ?? startRenaming(row.coordinate)))}
    >
      {editing && !isRetyping ? (
        <InlineEditor editing={editing} />
      ) : (
        <FoldedName
          row={row.coordinate}
          names={row.type === '' ? foldedType : []}
          className={styles.name}
          style={row.type === '' && row.target !== undefined ? colour : undefined}
        >
          {row.isDeprecated ? <s title="Deprecated">{row.name}</s> : row.name}
          {row.args && (
            <FoldedName row={row.coordinate} names={row.foldedArguments} className={styles.args}>
              {row.args}
            </FoldedName>
          )}
        </FoldedName>
      )}
      {row.inherits && <CornerLeftUp size={11} aria-label="inherited" />}
      {problem && <ProblemMark coordinate={row.coordinate} severity={problem.severity} />}
      {isRetyping ? (
        <InlineEditor editing={editing} />
      ) : (
        row.type && (
          <FoldedName
            row={row.coordinate}
            names={foldedType}
            data-quiet={tone === 'scalar'}
            className={styles.type}
            style={colour}
            onDoubleClick={(event) => {
              if (row.inherits) return;
              event.stopPropagation();
              startRetyping(row.coordinate);
            }}
          >
            {row.mark && <small title={upperFirst(MARKS[row.mark].label)}>{MARKS[row.mark].sign} </small>}
            {row.type}
          </FoldedName>
        )
      )}
      {beyond && <BeyondButton beyond={beyond} target={row.target ?? ''} />}
      {takesArguments && !row.inherits && (isHovered || isSelected) && (
        <ConnectHandle from={row.coordinate} hint="Drag to an input type to add an argument" />
      )}
    </div>
  );
}, looksSame);

function BeyondButton({ beyond, target }: { beyond: Beyond; target: string }): ReactNode {
  const label = beyond === 'focus' ? `Show ${target}` : `Go to ${target}, in another region`;
  return (
    <button
      className={`${styles.expand} nodrag`}
      tabIndex={-1}
      aria-label={label}
      title={label}
      data-beyond
      onClick={(event) => {
        // React Flow would select this row's card.
        event.stopPropagation();
        (beyond === 'focus' ? expand : jumpTo)(target);
      }}
    >
      {beyond === 'focus' ? <CirclePlus size={13} /> : <ArrowUpRight size={13} />}
    </button>
  );
}

/** An edit gives every row of its card a new object, with a new member and new lists, of which none is drawn. */
function looksSame({ row: a, ...restA }: Props, { row: b, ...restB }: Props): boolean {
  const drawn = (row: Row): object => ({
    ...row,
    member: 0,
    leads: 0,
    declaredBy: 0,
    foldedArguments: row.foldedArguments.join(),
  });
  return shallow(restA, restB) && shallow(drawn(a), drawn(b));
}
