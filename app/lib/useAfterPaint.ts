import { useEffect, useState } from 'react';

/**
 * While `waits`, the value of the frame before, so that the rest of a change is painted first. React's
 * `useDeferredValue` does not wait for a paint.
 */
export function useAfterPaint<T>(value: T, waits: boolean): T {
  const [painted, setPainted] = useState(value);
  if (!waits && painted !== value) setPainted(value);
  useEffect(() => {
    if (painted === value) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => (timer = setTimeout(() => setPainted(value))));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value, painted]);
  return waits ? painted : value;
}
