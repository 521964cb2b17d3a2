let lastKey = -Infinity;

addEventListener('keydown', () => (lastKey = performance.now()), { capture: true });

/** Runs `work` after a delay that each key press starts anew, wherever the typing is. Returns what cancels it. */
export function debounce(delay: number, work: () => void): () => void {
  let timer = setTimeout(check, delay);
  function check(): void {
    const left = lastKey + delay - performance.now();
    if (left > 1) timer = setTimeout(check, left);
    else work();
  }
  return () => clearTimeout(timer);
}
