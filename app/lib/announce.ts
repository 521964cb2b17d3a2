const region = Object.assign(document.createElement('div'), {
  className: 'visually-hidden',
  ariaLive: 'polite',
});

/** Tells a screen reader what others can see has happened. */
export function announce(message: string): void {
  // A new node, so that the same words are said again.
  region.replaceChildren(message);
}

/** A region must be in the page before its first message, or that is not read out. */
export function mountLiveRegion(): void {
  document.body.append(region);
}
