import type { Page } from '@playwright/test';

/** The names of an SVG's elements and its text, as the browser's XML parser reads them. */
export function readSvg(page: Page, svg: string) {
  return page.evaluate((text) => {
    const { documentElement } = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      elements: [
        ...new Set(
          [documentElement, ...documentElement.querySelectorAll('*')].map(({ localName }) => localName),
        ),
      ].sort(),
      text: documentElement.textContent,
    };
  }, svg);
}

/** The classes that Mermaid's own parser finds. It throws for a diagram that it cannot read. */
export async function readMermaid(page: Page, diagram: string): Promise<string[]> {
  const blank = await page.context().newPage();
  await blank.addScriptTag({ path: 'node_modules/mermaid/dist/mermaid.min.js' });
  return blank.evaluate(async (text) => {
    mermaid.initialize({ startOnLoad: false });
    // Its time grows with the square of the text, so a long diagram is given to it in parts.
    const [head, ...statements] = text.split(/\n(?= {2}[^ }])/);
    const labels = new Map();
    for (let at = 0; at < statements.length; at += 100) {
      const { db } = await mermaid.mermaidAPI.getDiagramFromText(
        [head, ...statements.slice(at, at + 100), ''].join('\n'),
      );
      for (const [id, { label }] of db.getClasses()) if (!labels.has(id)) labels.set(id, label);
    }
    return [...labels.values()];
  }, diagram);
}
