import { type ComponentType, lazy } from 'react';

let release: (() => void) | undefined;

/** Resolves once the page has first been painted. */
export const firstPaint = new Promise<void>((resolve) => (release = resolve));

export function markFirstPaint(): void {
  release?.();
}

/** As React's `lazy`, but its chunk does not compete with the first paint. */
export function lazyComponent<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => {
    await firstPaint;
    return { default: await load() };
  });
}
