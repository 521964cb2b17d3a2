import { constants } from 'node:fs';
import { access, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeFile as writeAtomically } from 'atomically';
import { messageOf } from '../text/wording';
import { UsageError } from './terminal';

/** Writes a file whole or not at all. It refuses to replace one of the `inputs`, under whatever name. */
export async function writeOutput(
  path: string,
  data: string | Uint8Array,
  inputs: readonly string[],
): Promise<void> {
  const target = await stat(path, { bigint: true }).catch(() => undefined);
  if (target?.isDirectory())
    throw new UsageError(`Cannot write \`${path}\`: it is a folder. Give -o the name of a file.`);
  for (const input of target?.isFile() ? inputs : []) {
    const { dev, ino } = await stat(input, { bigint: true });
    if (dev === target?.dev && ino === target.ino)
      throw new UsageError(
        `\`${path}\` is one of the files that were read, and would be overwritten. Give -o another name.`,
      );
  }
  try {
    // Left alone, the library would make a missing folder and replace a read-only file.
    await access(target ? path : dirname(path), constants.W_OK);
    // A device or a pipe, such as /dev/null, is written to and not replaced.
    await (target && !target.isFile() ? writeFile : writeAtomically)(path, data);
  } catch (error) {
    throw new UsageError(`Cannot write \`${path}\`: ${messageOf(error)}`);
  }
}
