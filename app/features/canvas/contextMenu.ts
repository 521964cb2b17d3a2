import type { MouseEvent } from 'react';
import type { Point } from '../../../src/diagram/geometry';
import { CARD_KINDS } from '../../../src/model/kinds';
import { selectedIn } from '../../../src/store/state';
import { addCard } from '../../commands/actions/editing';
import { edgeCommands } from '../../commands/edgeCommands';
import { addCommands } from '../../commands/editCommands';
import { focusCommands } from '../../commands/focusCommands';
import { levelCommands } from '../../commands/levelCommands';
import { refactorCommands } from '../../commands/refactorCommands';
import { reviewCommands } from '../../commands/reviewCommands';
import { selectionCommands } from '../../commands/selectionCommands';
import { viewCommands } from '../../commands/viewCommands';
import { isInPopup, isInTextField } from '../../lib/eventTargets';
import { pointAt } from '../../state/camera';
import { type MenuGroup, useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { type Command, isAvailable } from '../../ui/command';
import { coordinateUnder, isOnLine } from './gestures';
import { loadQuickFixes } from './loadQuickFixes';

/** The menu key has no pointer to go by, so its menu is for the selection, and opens there. */
export async function onContextMenu(event: MouseEvent): Promise<void> {
  if (isInTextField(event.target) || isInPopup(event.target)) return;
  event.preventDefault();
  const isByKey = event.target === event.currentTarget;
  const anchor = isByKey
    ? [...event.currentTarget.querySelectorAll('[aria-current=true]')].at(-1)?.getBoundingClientRect()
    : undefined;
  const at = anchor ? { x: anchor.x + 24, y: anchor.y + 24 } : { x: event.clientX, y: event.clientY };
  const isOnCard = (anchor ?? coordinateUnder(event)) !== undefined;
  const groups = isOnLine(event) ? [groupOf(edgeCommands)] : isOnCard ? await forSelection() : forGround(at);
  useCanvas.setState({ menu: { at, label: 'Actions', groups } });
}

function groupOf(record: Readonly<Record<string, Command>>): MenuGroup {
  return { commands: Object.values(record).filter(isAvailable) };
}

/** Lint hints are left to their own mark, where they crowd nothing out. */
async function forSelection(): Promise<MenuGroup[]> {
  const problems = await loadQuickFixes(selectedIn(design.getState()) ?? '');
  const { bringOut, putAway } = levelCommands;
  const { focus, fold, filter } = focusCommands;
  return [
    ...problems.filter(({ severity, commands }) => severity !== 'hint' && commands.length > 0).slice(0, 2),
    groupOf({ bringOut, putAway, focus, fold, filter, query: reviewCommands.queryThis }),
    groupOf(selectionCommands),
    groupOf(refactorCommands),
  ];
}

function forGround(at: Point): MenuGroup[] {
  const { x, y } = pointAt(at.x, at.y);
  const adding = CARD_KINDS.map((kind) => ({
    ...addCommands[kind],
    run: () => addCard(kind, { x: Math.round(x), y: Math.round(y) }),
  }));
  return [{ commands: adding }, { commands: [viewCommands.arrange, viewCommands.fit] }];
}
