export const HOW_TO_LEAVE = 'Escape and then Tab leaves it.';

/** Tab indents, and so would trap the keyboard. After an Escape that had nothing to close, it moves on instead. */
export function allowLeavingByTab(host: HTMLElement): () => void {
  let last: KeyboardEvent | undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Shift') return;
    if (event.key === 'Tab' && last?.key === 'Escape' && !last.defaultPrevented) event.stopPropagation();
    last = event;
  };
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  host.addEventListener('keydown', onKeyDown, options);
  host.addEventListener('pointerdown', () => (last = undefined), options);
  return () => listening.abort();
}
