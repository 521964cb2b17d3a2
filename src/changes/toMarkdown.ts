import { escape } from '../exporting/markdown';
import { upperFirst } from '../text/wording';
import { type Change, LEVELS, tally } from './change';

/** For a pull request. */
export function changesToMarkdown(changes: readonly Change[]): string {
  const sections = LEVELS.flatMap((level) => {
    const items = changes
      .filter((change) => change.level === level)
      .map(({ message }) => `- ${escapeAroundNames(message)}`);
    return items.length > 0 ? `### ${upperFirst(level)}\n\n${items.join('\n')}` : [];
  });
  return `${['## Schema changes', tally(changes), ...sections].join('\n\n')}\n`;
}

/** A message may quote a default value, which is the user's text. */
function escapeAroundNames(message: string): string {
  return escape(message).replace(
    /\\`((?:[\w@.():!]|\\[_[\](])+)\\`/g,
    (_, name: string) => `\`${name.replaceAll('\\', '')}\``,
  );
}
