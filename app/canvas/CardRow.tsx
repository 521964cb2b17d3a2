import { CirclePlus, CornerLeftUp } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { shallow } from 'zustand/shallow';
import type { Change } from '../../src/changes/change';
import type { Problem } from '../../src/diagnostics/problem';
import type { Tone } from '../../src/diagram/card';
import type { Row } from '../../src/diagram/rows';
import { expand } from '../commands/focusCommands';
import { startRenaming, startRetyping } from './actions';
import { jumpTo } from './camera';
import type { Editing } from './canvasStore';
import styles from './CardNode.module.css';
import { ConnectHandle } from './ConnectHandle';
import { InlineEditor } from './InlineEditor';
import { ProblemMark } from './ProblemMark';

interface Props {
  readonly row: Row;
  /** Of the row's type. */
  readonly tone: Tone | undefined;
  readonly isTooWide: boolean;
  readonly takesArguments: boolean;
  /** Its type is outside the focus. */
  readonly canExpand: boolean;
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
  canExpand,
  isSelected,
  problem,
  change,
  editing,
}: Props): ReactNode {
  const [isHovered, setHovered] = useState(false);
  const colour = { color: `var(--${tone ?? 'muted'})` };
  const isRetyping = editing?.mode === 'retype' && row.type !== '';
  return (
    <div
      className={styles.row}
      data-coordinate={row.coordinate}
      data-severity={problem?.severity}
      data-change={change}
      data-tight={isTooWide || editing !== undefined || canExpand}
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
        <span
          className={styles.name}
          style={row.type === '' && row.target !== undefined ? colour : undefined}
        >
          {row.isDeprecated ? <s title="Deprecated">{row.name}</s> : row.name}
          {row.args && <span className={styles.args}>{row.args}</span>}
        </span>
      )}
      {row.inherits && <CornerLeftUp size={11} aria-label="inherited" />}
      {problem && <ProblemMark coordinate={row.coordinate} severity={problem.severity} />}
      {isRetyping ? (
        <InlineEditor editing={editing} />
      ) : (
        row.type && (
          <span
            className={styles.type}
            style={colour}
            onDoubleClick={(event) => {
              if (row.inherits) return;
              event.stopPropagation();
              startRetyping(row.coordinate);
            }}
          >
            {row.type}
          </span>
        )
      )}
      {canExpand && (
        <button
          className={`${styles.expand} nodrag`}
          tabIndex={-1}
          aria-label={`Show ${row.target ?? ''}`}
          title={`Show ${row.target ?? ''}`}
          onClick={() => expand(row.target ?? '')}
        >
          <CirclePlus size={13} />
        </button>
      )}
      {takesArguments && !row.inherits && (isHovered || isSelected) && (
        <ConnectHandle from={row.coordinate} hint="Drag to an input type to add an argument" />
      )}
    </div>
  );
}, looksSame);

/** An edit gives every row of its card a new object and a new member, of which none is drawn. */
function looksSame({ row: a, ...restA }: Props, { row: b, ...restB }: Props): boolean {
  return shallow(restA, restB) && shallow({ ...a, member: undefined }, { ...b, member: undefined });
}
