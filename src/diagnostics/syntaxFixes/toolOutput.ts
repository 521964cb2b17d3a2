import { type Edit, planOf } from '../../edits/edit';
import { locateBlock } from '../../model/coordinates';
import { type Block, isBroken } from '../../syntax/block';
import { endOfLine } from '../../text/lines';
import type { Range } from '../../text/textEdit';
import { blankOutText, rangeOfMatch, type MistakeFinder } from './mistake';

/** How the lines begin that package managers, runtimes and loggers print around a script's own output. */
const OPENINGS = [
  /[>$] \S/,
  /yarn (?:run|workspace) v?\d|Done in \d|✨ +Done|info Visit /,
  /npm (?:[Ww][Aa][Rr][Nn]|notice|info|ERR!|error) |warning \S*package\.json: /,
  /\(node:\d+\) |\(Use `node |Debugger (?:listening|attached)|Waiting for the debugger/,
  /\[(?:dotenv|nodemon|Nest|INFO|WARN|DEBUG|info|warn|debug)\b/,
  /\[?\d{4}-\d\d-\d\d[T ]\d\d:\d\d|(?:INFO|WARN|WARNING|DEBUG): /,
  /(?:Fetching|Introspecting|Loading|Downloading) \w*[a-z]\w* |Introspection Response:|HTTP\/[\d.]+ \d{3}/,
  /Restoring |Using launch settings |Building\.\.\.|BUILD SUCCESSFUL /,
];

const LINE = `(?:${OPENINGS.map(({ source }) => source).join('|')}).*`;
const LINES = new RegExp(`^${LINE}(?:\\s*^${LINE})*`, 'gm');

const MESSAGE =
  'This is the output of the tool that printed the schema, and is not GraphQL. Remove it, and run the tool with `--silent` next time.';

/** A line of a description may begin in the same way, and is the writer's own. */
function findLines(block: Block, code = blankOutText(block.text)): Range[] {
  return [...block.text.matchAll(LINES)].filter(({ index }) => code[index] !== ' ').map(rangeOfMatch);
}

/** Above and below the schema at once, each stretch with the blank lines that only set it apart. */
function removingAll(block: Block): Edit {
  return (model) => {
    const { name: file, text, blocks } = locateBlock(model, block).file;
    let done = 0;
    return planOf(
      blocks
        .filter((placed) => isBroken(placed.block))
        .flatMap((placed) =>
          findLines(placed.block).flatMap((lines) => {
            const from = placed.start + lines.start;
            const start = Math.max(done, text.slice(0, from).trim() === '' ? 0 : from);
            const lineEnd = endOfLine(text, placed.start + lines.end);
            const end = lineEnd + (/^\s*[\r\n]/.exec(text.slice(lineEnd))?.[0].length ?? 0);
            done = Math.max(done, end);
            return start < end ? { file, start, end, text: '' } : [];
          }),
        ),
    );
  };
}

export const findToolOutput: MistakeFinder = ({ block, code }) =>
  findLines(block, code).map((range) => ({
    ...range,
    code: 'tool-output',
    message: MESSAGE,
    fixes: [{ label: 'Remove the tool’s lines', edit: removingAll(block) }],
  }));
