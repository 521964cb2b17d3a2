let lastKey = -Infinity;

addEventListener('keydown', () => (lastKey = performance.now()), { capture: true });

/** Runs work after a delay in which no key was pressed, wherever the typing is. Returns what cancels it. */
export function afterRest(delay: number, work: () => void): () => void {
  let timer = setTimeout(check, delay);
  function check(): void {
    const left = lastKey + delay - performance.now();
    if (left > 1) timer = setTimeout(check, left);
    else work();
  }
  return () => clearTimeout(timer);
}
