import type { ReactNode } from 'react';
import { memberRoleOf } from '../../../src/edits/addMember';
import { addMemberIn } from '../../../src/edits/extend';
import { rename } from '../../../src/edits/rename';
import { retype } from '../../../src/edits/retype';
import { findPart } from '../../../src/model/coordinates';
import { printType } from '../../../src/model/parts';
import { selectedPart, startAdding } from '../../commands/actions/editing';
import { expectationFor, placeholderFor } from '../../commands/widgets/memberInputs';
import { type Ending, SnippetInput } from '../../commands/widgets/SnippetInput';
import { type Editing, useCanvas } from '../../state/canvas';
import { design, useDesign } from '../../state/design';
import { focusCanvas } from '../../state/focus';
import styles from './CardNode.module.css';

/** The box that opens on a card to rename something, change its type or add a member. */
export function InlineEditor({ editing }: { editing: Editing }): ReactNode {
  const { mode, coordinate, group } = editing;
  const part = useDesign(({ model }) => findPart(model, coordinate));
  if (!part) return null;

  function onEnd(ending: Ending): void {
    if (useCanvas.getState().editing !== editing) return;
    // Enter goes on to the next member, also from the name of a type that was just made.
    if (mode === 'add' && ending === 'committed') return startAdding(coordinate);
    const made = selectedPart();
    const isNamed = group !== undefined && (ending === 'committed' || ending === 'unchanged');
    if (isNamed && made?.role === 'head' && made.members.length === 0 && memberRoleOf(made))
      return startAdding(made.coordinate);
    useCanvas.setState({ editing: undefined });
    if (ending !== 'left') focusCanvas();
  }

  const shared = { className: `${styles.editor} nodrag nopan`, takesFocus: true, options: { group }, onEnd };
  if (mode === 'rename') {
    return (
      <SnippetInput
        {...shared}
        label={`Name of ${coordinate}`}
        initial={part.name}
        toEdit={editing.toEdit ?? ((text) => rename(coordinate, text))}
      />
    );
  }
  if (mode === 'retype' && part.role !== 'head' && part.type) {
    const expects = expectationFor(part.role, 'type');
    return (
      <SnippetInput
        {...shared}
        label={`Type of ${coordinate}`}
        initial={printType(part.type)}
        expects={expects}
        toEdit={(text) => retype(coordinate, text)}
      />
    );
  }
  const role = memberRoleOf(part);
  return (
    <SnippetInput
      {...shared}
      label={`New member of ${coordinate}`}
      initial=""
      placeholder={placeholderFor(role)}
      expects={expectationFor(role, 'member')}
      toEdit={(text) => addMemberIn(design.getState().activeFile, coordinate, text)}
    />
  );
}
