import { useEffect, useState } from 'react';
import { useDesign } from '../store';
import { afterRest } from './afterRest';

/** In a design of fewer cards everything can follow each keystroke. */
const MANY_CARDS = 300;
const REST = 300;

/** In a large design, the value as it was when it last held still. For what is costly and can wait. */
export function useResting<T>(value: T, mayWait = true): T {
  const waits = useDesign(({ diagram }) => diagram.cards.size >= MANY_CARDS) && mayWait;
  const [rested, setRested] = useState(value);
  if (!waits && rested !== value) setRested(value);
  useEffect(() => {
    if (waits && rested !== value) return afterRest(REST, () => setRested(value));
  }, [value, rested, waits]);
  return waits ? rested : value;
}
