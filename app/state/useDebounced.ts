import { startTransition, useEffect, useState } from 'react';
import { findPart } from '../../src/model/coordinates';
import type { Model } from '../../src/model/model';
import { debounce } from '../lib/debounce';
import { useDesign } from './design';

/** In a design of fewer cards everything can follow each keystroke. */
export const MANY_CARDS = 300;
const DELAY = 500;

/** In a large design, the value as it was when it last held still. For what is costly and can wait. */
export function useDebounced<T>(value: T, mayWait = true): T {
  const waits = useDesign(({ diagram }) => diagram.cards.size >= MANY_CARDS) && mayWait;
  const [debounced, setDebounced] = useState(value);
  if (!waits && debounced !== value) setDebounced(value);
  useEffect(() => {
    if (waits && debounced !== value)
      return debounce(DELAY, () => startTransition(() => setDebounced(value)));
  }, [value, debounced, waits]);
  return waits ? debounced : value;
}

/** As `useDebounced`, but never a model from before the coordinate was there. */
export function useDebouncedModel(model: Model, coordinate: string): Model {
  const debounced = useDebounced(model);
  return findPart(debounced, coordinate) ? debounced : model;
}

/** The model, which in a large design lags behind edits of the text, but not behind an opening. */
export function useLaggingModel(): Model {
  const isEdit = useDesign(({ lastChange }) => lastChange.changes.size > 0);
  return useDebounced(
    useDesign((state) => state.model),
    isEdit,
  );
}
