import type { NodeProps } from '@xyflow/react';
import { X } from 'lucide-react';
import { type CSSProperties, memo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import {
  type Card,
  describeEntryPoints,
  MAX_WIDTH,
  memberNounOf,
  widthOfRow,
} from '../../../src/diagram/card';
import { HEADER_HEIGHT } from '../../../src/diagram/geometry';
import { brevityOf } from '../../../src/diagram/view';
import { cardOf, rowOf } from '../../../src/model/coordinates';
import type { CardKind } from '../../../src/model/kinds';
import type { DesignState } from '../../../src/store/state';
import { positionsIn } from '../../../src/store/viewing';
import { startAdding, startRenaming } from '../../commands/actions/editing';
import { roomFrom } from '../../state/camera';
import { type Editing, useCanvas } from '../../state/canvas';
import { useChanges } from '../../state/changes';
import { design, useDesign } from '../../state/design';
import { focusCanvas } from '../../state/focus';
import styles from './CardNode.module.css';
import { type Beyond, CardRow } from './CardRow';
import { ConnectHandle } from './ConnectHandle';
import { canEndAt } from './connecting';
import { EdgeEndHandle } from './EdgeEndHandle';
import { FoldLine } from './FoldLine';
import { GhostRow } from './GhostRow';
import { InlineEditor } from './InlineEditor';
import { marksOf } from './marks';
import { ProblemMark } from './ProblemMark';
import { useSelectedEdge } from './useSelectedEdge';

const CONNECT_HINTS: Partial<Record<CardKind, string>> = {
  object: 'Drag to a type to add a field, or to an interface to implement it',
  interface: 'Drag to a type to add a field, or to an interface to implement it',
  input: 'Drag to a type to add a field',
  union: 'Drag to an object type to add it',
  directive: 'Drag to a type to add an argument',
};

/** It follows its card by itself, so that typing in one does not pass through React Flow. */
export const CardNode = memo(
  function CardNode({ id }: NodeProps): ReactNode {
    const card = useDesign(({ diagram }) => diagram.shown.get(id));
    return card && <CardBody card={card} />;
  },
  (a, b) => a.id === b.id,
);

function CardBody({ card }: { card: Card }): ReactNode {
  const { id, kind, rows } = card;
  // Each selector gives `undefined` for all cards but one, so the others do not redraw.
  const selected = useDesign(({ selection }) =>
    selection.coordinates.find((coordinate) => cardOf(coordinate) === id),
  );
  const offersAdding = useDesign(
    ({ selection, diagram }) =>
      selected !== undefined &&
      selection.coordinates.length === 1 &&
      brevityOf(diagram.viewState, id) !== 'terse',
  );
  const editing = useCanvas((state) =>
    state.editing && cardOf(state.editing.coordinate) === id ? state.editing : undefined,
  );
  const marks = useDesign(({ checkedProblems }) => marksOf(checkedProblems, id));
  const tones = useDesign(({ diagram }) => diagram.tones);
  const beyond = useDesign(
    useShallow((state) => rows.map((row) => whereBeyond(state, id, row.target ?? ''))),
  );
  const changes = useChanges(({ highlights }) => highlights.get(id));
  const connecting = useCanvas((state) => state.connecting);
  const edge = useSelectedEdge(({ source }) => source === id);
  const problem = marks?.get(id);
  const severity = card.state === 'broken' ? 'error' : problem?.severity;
  const inPlace = editing?.mode === 'add' ? undefined : editing;
  const editedRow = rows.findIndex(({ coordinate }) => coordinate === rowOf(inPlace?.coordinate ?? ''));

  return (
    <div
      className={styles.card}
      style={{ color: `var(--${card.tone})` }}
      role="group"
      aria-label={`${id}, ${card.label}`}
      aria-current={selected !== undefined || undefined}
      data-coordinate={id}
      data-state={card.state}
      data-change={changes?.get(id)}
      data-bare={card.height === HEADER_HEIGHT && !changes}
      data-severity={severity}
      data-target={connecting && canEndAt(connecting, id)}
    >
      <div
        className={styles.header}
        title={problem?.message}
        data-tight={
          card.width === MAX_WIDTH ||
          card.plumbing !== undefined ||
          severity !== undefined ||
          inPlace?.coordinate === id
        }
        onDoubleClick={() => editing ?? startRenaming(id)}
      >
        {inPlace?.coordinate === id ? (
          <InlineEditor editing={inPlace} />
        ) : (
          <span className={styles.title}>{id}</span>
        )}
        {severity && <ProblemMark coordinate={id} severity={severity} />}
        <span className={styles.label}>{changes?.get(id) ?? card.label}</span>
        {card.plumbing && (
          <button
            className={`${styles.putAway} nodrag`}
            tabIndex={-1}
            aria-label={`Hide ${id}`}
            title="Hide (B)"
            onClick={(event) => {
              // React Flow would select the card, which brings it out again.
              event.stopPropagation();
              design.putAway([id]);
              focusCanvas({ focusVisible: false });
            }}
          >
            <X size={13} />
          </button>
        )}
        <ConnectHandle from={id} hint={card.sources.length === 0 ? undefined : CONNECT_HINTS[kind]} />
      </div>
      {rows.map((row, index) => (
        <CardRow
          key={index}
          row={row}
          tone={tones.get(row.target ?? '')}
          isTooWide={widthOfRow(row) > card.width}
          takesArguments={kind === 'object' || kind === 'interface'}
          beyond={beyond[index]}
          isSelected={row.coordinate === rowOf(selected ?? '')}
          problem={marks?.get(row.coordinate)}
          change={changes?.get(row.coordinate)}
          editing={index === editedRow ? inPlace : undefined}
        />
      ))}
      {card.isLong && <FoldLine card={card} />}
      {card.note && (
        <div className={styles.note} title={card.note}>
          {card.note}
        </div>
      )}
      {card.entryPoints.map((entry) => (
        <div
          key={entry.operation}
          className={styles.entryPoints}
          title={`Reached by ${entry.root}: ${entry.fields.join(', ')}`}
        >
          <span>{entry.operation}</span> {describeEntryPoints(entry, card.width)}
        </div>
      ))}
      {changes && <GhostRow id={id} changes={changes} />}
      {edge && <EdgeEndHandle edge={edge} />}
      {(offersAdding || editing) && (
        <Foot card={card} editing={editing?.mode === 'add' ? editing : undefined} />
      )}
    </div>
  );
}

/** Whether a row's type is outside the focus, or in another region than the row's card. */
function whereBeyond(state: DesignState, card: string, target: string): Beyond {
  const { cards, shown, viewState } = state.diagram;
  const other = cards.get(target);
  if (!other || other.plumbing) return undefined;
  if (viewState.focus) return shown.has(target) ? undefined : 'focus';
  const positions = positionsIn(state);
  const [here, there] = [positions.get(card)?.region, positions.get(target)?.region];
  return here !== undefined && there !== undefined && here !== there && other.kind !== 'scalar'
    ? 'region'
    : undefined;
}

/** It floats below the card, so selecting one changes no geometry and hides no line behind the card. */
function Foot({ card, editing }: { card: Card; editing: Editing | undefined }): ReactNode {
  const noun = memberNounOf(card.kind);
  if (noun === undefined || card.sources.length === 0) return null;
  return (
    <div
      className={`${styles.foot} ${styles.adding}`}
      style={editing && ({ '--room': `${roomFrom(card.id)}px` } as CSSProperties)}
    >
      {editing ? (
        <InlineEditor editing={editing} />
      ) : (
        <button className="nodrag" title={`Add ${noun} (Enter)`} onClick={() => startAdding(card.id)}>
          + Add {noun}
        </button>
      )}
    </div>
  );
}
