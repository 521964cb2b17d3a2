import { useEffect, useState } from 'react';
import { afterPaint } from './afterPaint';

/**
 * While `waits`, the value of the frame before, so that the rest of a change is painted first. React's
 * `useDeferredValue` does not wait for a paint.
 */
export function useAfterPaint<T>(value: T, waits: boolean): T {
  const [painted, setPainted] = useState(value);
  if (!waits && painted !== value) setPainted(value);
  useEffect(() => {
    if (painted === value) return;
    let isCurrent = true;
    void afterPaint().then(() => isCurrent && setPainted(value));
    return () => {
      isCurrent = false;
    };
  }, [value, painted]);
  return waits ? painted : value;
}
