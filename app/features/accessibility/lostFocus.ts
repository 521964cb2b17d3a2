import { CANVAS_ID, focusCanvas, isInEditorText } from '../../state/focus';

const FOCUSABLE = ':is(button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"])';
const PANEL = '[role=region], [role=dialog]';

/**
 * A control may go with its work, or with the check that follows. The keyboard's focus then stays as near as it can
 * within its panel. After a click, or outside the panels, the canvas takes it.
 */
export function catchLostFocus(): void {
  let watched: Element | undefined;
  /** What held it, from the inside out. */
  let holders: Element[] = [];
  const check = (): void => {
    const { activeElement, body } = document;
    if (activeElement !== body && activeElement?.role !== 'dialog') return;
    const near = holders
      .map((holder) => holder.isConnected && holder.querySelector<HTMLElement>(FOCUSABLE))
      .find(Boolean);
    if (near) near.focus();
    else if (activeElement === body) focusCanvas();
  };
  const removals = new MutationObserver(() => {
    if (watched?.isConnected !== false) return;
    removals.disconnect();
    requestAnimationFrame(check);
  });
  addEventListener('focusin', ({ target }) => {
    // A dialog catches focus on itself, where it cannot be seen.
    if (!(target instanceof Element) || target.role === 'dialog') return;
    removals.disconnect();
    [watched, holders] = [target, target.matches(':focus-visible') ? holdersOf(target) : []];
    // These two see to their own focus, and have no time to spare.
    if (!isInEditorText(target) && !target.matches(`#${CANVAS_ID}, #${CANVAS_ID} input`))
      removals.observe(document.body, { childList: true, subtree: true });
  });
  // A button that is disabled by its work stays in the page.
  addEventListener(
    'click',
    ({ target }) => {
      if (target instanceof Element && target.closest('button')) requestAnimationFrame(check);
    },
    { capture: true },
  );
}

function holdersOf(element: Element): Element[] {
  const holders: Element[] = [];
  for (let holder = element.parentElement; holder?.closest(PANEL); holder = holder.parentElement)
    holders.push(holder);
  return holders;
}
