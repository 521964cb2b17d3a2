import { startTransition, useEffect, useState } from 'react';
import { findPart } from '../../src/model/coordinates';
import type { Model } from '../../src/model/model';
import { useDesign } from '../store';
import { afterRest } from './afterRest';

/** In a design of fewer cards everything can follow each keystroke. */
const MANY_CARDS = 300;
const REST = 500;

/** In a large design, the value as it was when it last held still. For what is costly and can wait. */
export function useResting<T>(value: T, mayWait = true): T {
  const waits = useDesign(({ diagram }) => diagram.cards.size >= MANY_CARDS) && mayWait;
  const [rested, setRested] = useState(value);
  if (!waits && rested !== value) setRested(value);
  useEffect(() => {
    if (waits && rested !== value) return afterRest(REST, () => startTransition(() => setRested(value)));
  }, [value, rested, waits]);
  return waits ? rested : value;
}

/** As `useResting`, but never a model from before the coordinate was there. */
export function useRestingModel(model: Model, coordinate: string): Model {
  const rested = useResting(model);
  return findPart(rested, coordinate) ? rested : model;
}
