import { STRAY_RUNS } from '../text/strayBytes';
import type { Layout, DesignData } from './design';
import { FormatError } from './FormatError';
import { checkAmount } from './limits';
import { restoreDesign, saveDesign, saveLayout } from './savedDesign';

export const DESIGN_SUFFIX = '.typeloom.json';
export const LAYOUT_SUFFIX = '.typeloom-layout.json';

export function isDesignFile(json: unknown): boolean {
  return typeof json === 'object' && json !== null && 'format' in json && json.format === 'typeloom';
}

export function writeDesignFile(design: DesignData): string {
  return toDiffable({ format: 'typeloom', ...saveDesign(design, (text) => text.split(/(?<=\n)/)) });
}

export function writeLayoutFile(layout: Layout): string {
  return toDiffable({ format: 'typeloom-layout', ...saveLayout(layout) });
}

/** A line for each line of SDL and for each card. */
function toDiffable(record: object): string {
  const json = JSON.stringify(record, null, 2).replace(
    /^ {4}\[\n {6}(".*"),\n {6}(\S+),\n {6}(\S+),\n {6}(.+)\n {4}\]/gm,
    (_, name: string, x: string, y: string, region: string) =>
      `    [${[name, x, y, ...(region === 'null' ? [] : [region])].join(', ')}]`,
  );
  return `${json.replace(STRAY_RUNS, toJsonEscapes)}\n`;
}

/** Written as it is, the placeholder of a stray byte would be read back as four stray bytes. */
function toJsonEscapes(run: string): string {
  return run.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

/** A design from elsewhere is held to the limits, and its files' names must not lead out of a zip's folder. */
export function readForeignDesign(json: unknown): DesignData {
  const design = restoreDesign(json);
  for (const files of [design.files, design.baseline?.files ?? []])
    checkAmount(files.map(({ text }) => text.length));
  const escaping = design.files.find(({ name }) => /^[\\/]|(^|[\\/])\.\.([\\/]|$)/.test(name));
  if (escaping)
    throw new FormatError(`This design names a file outside its own folder: \`${escaping.name}\`.`);
  return design;
}
