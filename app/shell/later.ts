import { type ComponentType, lazy } from 'react';

let release: (() => void) | undefined;

/** Resolves once the first design is on the screen. What the first picture does not need waits for it. */
export const firstPicture = new Promise<void>((resolve) => (release = resolve));

export function markFirstPicture(): void {
  release?.();
}

export function later<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => {
    await firstPicture;
    return { default: await load() };
  });
}
