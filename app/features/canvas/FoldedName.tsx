import type { ComponentProps, ReactNode } from 'react';
import { bringOut } from '../../commands/levelCommands';
import { useCanvas } from '../../state/canvas';

interface Props extends ComponentProps<'span'> {
  readonly row: string;
  /** The folded types that its text stands for. Without any, it is plain text. */
  readonly names: readonly string[];
}

/** A part of a row that shows the cards behind it under the pointer, and brings them out on a click. */
export function FoldedName({ row, names, ...rest }: Props): ReactNode {
  if (names.length === 0) return <span {...rest} />;
  return (
    <span
      {...rest}
      data-folded
      onPointerEnter={({ buttons }) => buttons === 0 && useCanvas.setState({ peek: { row, names } })}
      onPointerLeave={() => useCanvas.setState({ peek: undefined })}
      onClick={({ shiftKey, ctrlKey, metaKey }) => shiftKey || ctrlKey || metaKey || bringOut(names, row)}
    />
  );
}
