import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { countFolded, type Diagram } from '../../../src/diagram/diagram';
import type { PlumbingKind } from '../../../src/diagram/overview/plumbing';
import { LEVELS } from '../../../src/diagram/view';
import { countOf } from '../../../src/text/wording';
import { cardChoice } from '../../commands/cardChoice';
import { levelCommands } from '../../commands/levelCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { jumpTo } from '../../state/camera';
import { design, useDesign } from '../../state/design';
import { pick } from '../../state/dialogs';
import controls from '../../ui/controls.module.css';
import { BarPopover } from './BarPopover';
import styles from './Canvas.module.css';

const HINTS = {
  overview: 'Objects, interfaces and unions, with the rest folded into their rows (V)',
  everything: 'A card for every type (V)',
};

const NOUNS: Readonly<Record<PlumbingKind, string>> = {
  wrapper: 'wrapper',
  payload: 'payload',
  generated: 'generated type',
  input: 'input',
  enum: 'enum',
  scalar: 'scalar',
  directive: 'directive',
};

/** The switch between the levels, and what the Overview folds. */
export function LevelBar(): ReactNode {
  const level = useDesign(({ diagram }) => diagram.viewState.level);
  const folded = useDesign(({ diagram }) => describeFolded(diagram));
  return (
    <div className={`${styles.toolbar} ${styles.levels}`} role="group" aria-label="Level of detail">
      {LEVELS.map((each) => (
        <button
          key={each}
          className={controls.quiet}
          title={HINTS[each]}
          aria-pressed={each === level}
          onClick={levelCommands[each].run}
        >
          {levelCommands[each].label}
        </button>
      ))}
      {level === 'overview' && (
        <BarPopover name="What is folded" label={<span className={styles.folded}>{folded}</span>}>
          <FoldedList />
        </BarPopover>
      )}
    </div>
  );
}

const descriptions = new WeakMap<Diagram['shape'], { overview: Diagram['overview']; text: string }>();

/** The most numerous kinds first, since a narrow bar cuts it short. */
function describeFolded(diagram: Diagram): string {
  const { shape, overview } = diagram;
  let known = descriptions.get(shape);
  if (known?.overview !== overview) {
    const counts = [...countFolded(diagram)].sort((a, b) => b[1] - a[1]);
    const list = counts.map(([kind, count]) => countOf(count, NOUNS[kind])).join(', ');
    descriptions.set(
      shape,
      (known = { overview, text: list === '' ? 'Nothing is folded' : `Folded: ${list}` }),
    );
  }
  return known.text;
}

function FoldedList(): ReactNode {
  const counts = countFolded(useDesign((state) => state.diagram));
  return (
    <>
      <p>
        These are folded into the rows that use them. Hover a dotted name to see its card, and click it to
        bring the card out.
      </p>
      {Array.from(counts, ([kind, count]) => (
        <Popover.Close key={kind} className={controls.quiet} onClick={() => pickFolded(kind)}>
          {countOf(count, NOUNS[kind])}…
        </Popover.Close>
      ))}
      <CommandButton command={levelCommands.putAllAway} className={controls.link} />
    </>
  );
}

function pickFolded(kind: PlumbingKind): void {
  const { overview, shown } = design.getState().diagram;
  const ids = [...overview.plumbing].flatMap(([id, each]) =>
    each.kind === kind && !shown.has(id) ? id : [],
  );
  pick(
    `Folded ${NOUNS[kind]} to show`,
    ids.sort().map((id) => cardChoice(id, () => jumpTo(id))),
    '',
  );
}
