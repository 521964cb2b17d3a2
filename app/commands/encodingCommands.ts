import type { DesignFile } from '../../src/design/design';
import { filesOf } from '../../src/store/state';
import { CODE_PAGE_SCRIPTS, CODE_PAGES } from '../../src/text/codePages';
import type { Encoding } from '../../src/text/encoding';
import { convertToUtf8, rereadAs } from '../../src/text/reencoding';
import { replaceStrayBytes } from '../../src/text/strayBytes';
import { design } from '../state/design';
import { pick } from '../state/dialogs';
import { notify } from '../state/notices';
import type { Command } from '../ui/command';

function changeFile(name: string, change: (file: DesignFile) => DesignFile, message: string): void {
  design.replaceFiles(filesOf(design.getState()).map((file) => (file.name === name ? change(file) : file)));
  notify('done', message);
}

export function saveAsUtf8(name: string): Command {
  return {
    label: 'Save as UTF-8',
    run: () => changeFile(name, convertToUtf8, `From its next save on, \`${name}\` is UTF-8.`),
  };
}

/** Each encoding comes with the first words that it would change, so the right one can be seen before it is chosen. */
function pickEncoding(name: string): void {
  const file = filesOf(design.getState()).find((each) => each.name === name);
  if (!file) return;
  const sample = { ...file, text: /[^\s"#]{0,12}[^\0-\x7F][^\r\n"]{0,24}/u.exec(file.text)?.[0] ?? '' };
  const choices = (['UTF-8', ...CODE_PAGES] as const).map((encoding): Command => ({
    label: encoding === 'UTF-8' ? encoding : `${encoding} (${CODE_PAGE_SCRIPTS[encoding]})`,
    detail: `${encoding === file.encoding ? '✓ ' : ''}${replaceStrayBytes(rereadAs(sample, encoding).text).slice(0, 24)}`,
    run: () => changeFile(name, (now) => rereadAs(now, encoding), `Reread \`${name}\` as ${encoding}.`),
  }));
  pick('Encoding to reread the file in', choices, '');
}

export function encodingCommands(name: string, encoding: Encoding): Command[] {
  return [
    {
      label: 'Reread in another encoding…',
      isAvailable: () => !encoding.startsWith('UTF-16'),
      run: () => pickEncoding(name),
    },
    { ...saveAsUtf8(name), isAvailable: () => encoding !== 'UTF-8' },
  ];
}
