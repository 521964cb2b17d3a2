import type { Browser, Page } from '@playwright/test';
import { App, expect } from '../app';
import { frameTimes, timeToPaint } from './probe';

const BUSY = '[aria-busy=true]';
const CHECKING = `footer ${BUSY}`;
const at = (coordinate: string) => `[data-coordinate="${coordinate}"]`;
const inEditor = (text: string) => ({ selector: '.view-lines', text });

/** The app on a first visit, with the editor loaded and nothing left to do. */
export async function visit(browser: Browser): Promise<App> {
  const app = new App(await browser.newPage());
  await app.page.goto('./');
  await app.ready();
  await app.settled();
  await app.page.waitForLoadState('networkidle');
  return app;
}

/** Until every card has its place and every line its route. The example that is open before has ten cards. */
export async function timePaste(app: App, text: string): Promise<number> {
  await app.canvas.focus();
  await app.page.evaluate((value) => navigator.clipboard.writeText(value), text);
  const [, finished] = await timeToPaint(
    app.page,
    [
      {
        present: [
          { selector: 'title', text: 'Pasted' },
          'canvas[data-cards]:not([data-cards="0"], [data-cards="10"])',
        ],
      },
      { absent: [`#schema-canvas${BUSY}`] },
    ],
    () => app.press('ControlOrMeta+v'),
  );
  await expect(app.page.locator(BUSY)).toHaveCount(0, { timeout: 120_000 });
  return finished!;
}

/** A pause as between a quick typist's keys, so that background work runs as it would for one. */
const pause = (app: App, index: number) => app.page.waitForTimeout(index % 8 === 7 ? 400 : 90);

/** Types letters into the name of `Issue.body`, each until the card shows it. Then waits for the problems. */
export async function timeKeystrokes(
  app: App,
  count: number,
): Promise<{ keys: number[]; problems: number[] }> {
  await app.palette('Issue.body');
  await expect(app.at('Issue.body')).toBeVisible();
  await app.page.locator('.monaco-editor .native-edit-context').focus();
  const [keys, problems]: number[][] = [[], []];
  let name = 'body';
  for (let index = 0; index < count; index++) {
    const isAdding = index % 20 < 10;
    const letter = 'abcdefghij'[index % 10]!;
    const typed = name.slice(0, -4);
    name = `${isAdding ? typed + letter : typed.slice(0, -1)}body`;
    const card = { present: [at(`Issue.${name}`), inEditor(` ${name}:`)] };
    const goals = index % 20 === 19 ? [card, { absent: [CHECKING] }] : [card];
    const [key, fresh] = await timeToPaint(app.page, goals, () => app.press(isAdding ? letter : 'Backspace'));
    keys!.push(key!);
    if (fresh !== undefined) problems!.push(fresh);
    await pause(app, index);
  }
  return { keys: keys!, problems: problems! };
}

/** From a keystroke until the top bar says that it is stored. */
export async function timeSaving(app: App): Promise<number[]> {
  const says = (text: string) => ({ present: [{ selector: 'header', text }] });
  const times = [];
  for (const key of ['x', 'Backspace', 'x', 'Backspace']) {
    await app.settled();
    times.push((await timeToPaint(app.page, [says('Saving'), says('Saved')], () => app.press(key)))[1]!);
  }
  return times;
}

/** Adds fields on the canvas, each from Enter until the card and the editor show it. */
export async function timeCanvasEdits(
  app: App,
  count: number,
  card = 'Label',
  rest = ': Int',
): Promise<number[]> {
  await app.palette(card);
  await app.press('Enter');
  const times = [];
  for (let index = 0; index < count; index++) {
    await app.page.keyboard.type(`f${index}${rest}`, { delay: 30 });
    const goal = { present: [at(`${card}.f${index}`), inEditor(`f${index}${rest}`)] };
    times.push(...(await timeToPaint(app.page, [goal], () => app.press('Enter'))));
  }
  await app.press('Escape');
  await app.settled();
  return times;
}

export async function timeRenames(app: App, count: number): Promise<number[]> {
  await app.palette('User');
  const times = [];
  for (let index = 0; index < count; index++) {
    const name = index % 2 === 0 ? 'Person' : 'User';
    await app.settled();
    await app.press('F2');
    await app.page.keyboard.type(name, { delay: 60 });
    const goal = { present: [at(name), inEditor(`type ${name} `)] };
    times.push(...(await timeToPaint(app.page, [goal], () => app.press('Enter'))));
  }
  await app.settled();
  return times;
}

/** The box and its results are drawn in one render, so the one stands for both. */
export async function timePalette(app: App): Promise<number[]> {
  const times = [];
  for (const query of ['pullrequestreview', 'Issue.title', 'the number of stars', 'rpstry']) {
    await app.press('ControlOrMeta+k');
    for (let length = 1; length <= query.length; length++) {
      await pause(app, 0);
      const goal = { present: [`[cmdk-input][value="${query.slice(0, length)}"]`] };
      times.push(...(await timeToPaint(app.page, [goal], () => app.page.keyboard.type(query[length - 1]!))));
    }
    await app.press('Escape');
  }
  return times;
}

/** Frames of a pan, of a zoom in and out, and of a dragged card, at about one zoom. */
export async function timeGestures(app: App, percent: number): Promise<Record<string, number[]>> {
  const { page } = app;
  await app.palette('Milestone');
  const box = (await app.canvas.boundingBox())!;
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const level = async () => parseInt((await app.canvas.getByTitle('Zoom to 100%').textContent())!);
  await app.press('0');
  while ((await level()) > percent * 1.15) await app.press('-');
  const drag = await timeDrag(app, 'Milestone');
  await app.press('Escape');
  const pan = await circle(page, middle, 400, 'middle');
  const zoom = await frameTimes(page, async () => {
    for (let step = 0; step < 80; step++) await page.mouse.wheel(0, step < 20 || step >= 60 ? -12 : 12);
  });
  return { pan, zoom, drag };
}

/** Frames of a card that is dragged round in a circle, over its neighbours. */
export async function timeDrag(app: App, card: string): Promise<number[]> {
  const { x, y, width, height } = (await app.header(card).boundingBox())!;
  const dragging = app.page.locator(`.react-flow__node.dragging > ${at(card)}`).waitFor();
  const frames = await circle(app.page, { x: x + width / 2, y: y + height / 2 }, 150, 'left');
  // Frames in which nothing was dragged would be no measure.
  await dragging;
  return frames;
}

async function circle(page: Page, from: { x: number; y: number }, radius: number, button: 'left' | 'middle') {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  const frames = await frameTimes(page, async () => {
    for (let step = 1; step <= 120; step++) {
      const angle = (step / 60) * Math.PI;
      await page.mouse.move(
        Math.round(from.x + radius * Math.sin(angle)),
        Math.round(from.y + (radius / 2) * (1 - Math.cos(angle))),
      );
    }
  });
  await page.mouse.up({ button });
  return frames;
}
