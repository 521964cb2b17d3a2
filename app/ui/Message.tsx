import type { ReactNode } from 'react';

/** Shows the names that a message puts in backticks as code. All of it stays text. */
export function Message({ text }: { text: string }): ReactNode {
  return text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}
