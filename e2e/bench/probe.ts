import type { Page } from '@playwright/test';

/** True of the page once a result is there: every selector matches, and so does the text if one is given. */
export interface Goal {
  present?: (string | { selector: string; text: string })[];
  absent?: string[];
}

/**
 * Milliseconds from the input event that `act` causes to the end of the first frame painted with each goal met,
 * in turn. The clock runs in the page, from the event's own time stamp.
 */
export async function timeToPaint(page: Page, goals: Goal[], act: () => Promise<unknown>): Promise<number[]> {
  const watch = await page.evaluateHandle((wanted) => {
    const isMet = ({ present = [], absent = [] }: Goal) =>
      present.every((item) =>
        typeof item === 'string'
          ? document.querySelector(item)
          : document.querySelector(item.selector)?.textContent?.replaceAll('\u00a0', ' ').includes(item.text),
      ) && !absent.some((selector) => document.querySelector(selector));
    const times = new Promise<number[]>((resolve) => {
      const listening = new AbortController();
      const start = ({ timeStamp, key }: KeyboardEvent) => {
        if (['Control', 'Meta', 'Shift'].includes(key)) return;
        listening.abort();
        const found: number[] = [];
        let reached = 0;
        // A new observer is called in this frame, after all its callbacks. Monaco draws in one of those.
        const onFrame = () =>
          new ResizeObserver((_, observer) => {
            observer.disconnect();
            beforePaint();
          }).observe(document.documentElement);
        const beforePaint = () => {
          while (reached < wanted.length && isMet(wanted[reached]!)) {
            reached++;
            // A message posted from within a frame is delivered once that frame has been painted.
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () =>
              found.push(performance.now() - timeStamp) === wanted.length && resolve(found);
            port2.postMessage(null);
          }
          if (reached < wanted.length) requestAnimationFrame(onFrame);
        };
        requestAnimationFrame(onFrame);
      };
      addEventListener('keydown', start, { capture: true, signal: listening.signal });
    });
    return { times };
  }, goals);
  await act();
  const times = await watch.evaluate((value) => value.times);
  await watch.dispose();
  return times;
}

/** The time between frames while `act` runs. */
export async function frameTimes(page: Page, act: () => Promise<unknown>): Promise<number[]> {
  const watch = await page.evaluateHandle(() => {
    const state = { stamps: [] as number[], isOver: false };
    const onFrame = (stamp: number) => {
      state.stamps.push(stamp);
      if (!state.isOver) requestAnimationFrame(onFrame);
    };
    requestAnimationFrame(onFrame);
    return state;
  });
  await act();
  const stamps = await watch.evaluate((state) => Object.assign(state, { isOver: true }).stamps);
  return stamps.slice(1).map((stamp, index) => stamp - stamps[index]!);
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]!;
}

export const median = (values: number[]) => percentile(values, 0.5);
