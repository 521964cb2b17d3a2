import { DIALECTS } from '../../src/dialects/allDialects';
import { DIALECT_IDS, type DialectId } from '../../src/dialects/dialect';
import { design } from '../state/design';
import type { Command } from '../ui/command';

export function dialectCommands(chosen: DialectId | undefined): Command[] {
  return [undefined, ...DIALECT_IDS].map((dialect) => ({
    label: dialect ? DIALECTS[dialect].label : 'Detect from the schema',
    detail: dialect === chosen ? '✓ chosen' : undefined,
    run: () => design.configure({ dialect }),
  }));
}
