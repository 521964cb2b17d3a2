/** Resolves once what has been drawn so far is on the screen. A hidden tab paints nothing, and is not waited for long. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 300);
  });
}
