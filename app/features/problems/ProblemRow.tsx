import { memo, type ReactNode, useMemo, useState } from 'react';
import { locate } from '../../../src/diagnostics/describeProblem';
import type { Problem } from '../../../src/diagnostics/problem';
import { cardOf } from '../../../src/model/coordinates';
import { fixCommands } from '../../commands/fixCommands';
import { reveal } from '../../state/camera';
import { design } from '../../state/design';
import { showInEditor } from '../../state/editorRequests';
import controls from '../../ui/controls.module.css';
import { Menu, MenuItems } from '../../ui/Menu';
import { Message } from '../../ui/Message';
import { SeverityIcon } from '../../ui/SeverityIcon';
import styles from '../../ui/VirtualList.module.css';

/** Drawn once per check. Until the next, a jump goes to where the problem's text has moved. */
export const ProblemRow = memo(function ProblemRow({
  problem,
  index,
}: {
  problem: Problem;
  index: number;
}): ReactNode {
  const { severity, message, places, code } = problem;
  const [visits, setVisits] = useState(0);
  const shown = Math.max(0, visits - 1) % Math.max(1, places.length);
  const { where, fixes } = useMemo(() => {
    const { model, problems } = design.getState();
    const current = problems[index] ?? problem;
    const place = current.places[shown];
    return {
      where: place && `${place.file}:${locate(model, place).line}`,
      fixes: fixCommands(current, shown),
    };
  }, [problem, index, shown]);
  const [best, ...others] = fixes;

  // Each click goes on to the problem's next place.
  function visit(): void {
    const next = design.getState().problems[index]?.places[visits % places.length];
    if (!next) return;
    setVisits(visits + 1);
    showInEditor(next);
    if (next.coordinate === undefined) return;
    design.bringOut(cardOf(next.coordinate));
    reveal(next.coordinate);
  }

  return (
    <div className={styles.entry}>
      <button className={styles.message} title={code} onClick={visit}>
        <SeverityIcon severity={severity} />
        <span>
          <Message text={message} />
        </span>
      </button>
      <div className={styles.foot}>
        <small>
          {where}
          {places.length > 1 && ` · ${shown + 1} of ${places.length} places`}
        </small>
        <div className={styles.actions}>
          {best && (
            <button className={controls.small} onClick={() => void best.run()}>
              <span>
                <Message text={best.label} />
              </span>
            </button>
          )}
          {others.length > 0 && (
            <Menu title="More quick fixes" className={controls.small}>
              <MenuItems commands={others} />
            </Menu>
          )}
        </div>
      </div>
    </div>
  );
});
