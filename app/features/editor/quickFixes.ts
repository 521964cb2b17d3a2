import { fixCommands, MOST_OFFERED } from '../../commands/fixCommands';
import { design } from '../../state/design';
import type { Command } from '../../ui/command';
import { LANGUAGE } from '../../ui/monaco/language';
import { editor, languages } from '../../ui/monaco/monaco';
import { answering } from './buffers';

const RUN = 'typeloom.run';

editor.registerCommand(RUN, (_, command: Command) => void command.run());

/** The light bulb offers the fixes of the problems on the caret's lines, the nearest first. */
languages.registerCodeActionProvider(LANGUAGE, {
  provideCodeActions: (text, range) =>
    answering(({ buffer }) => {
      const from = buffer.offsetOf({ lineNumber: range.startLineNumber, column: 1 });
      const to = buffer.offsetOf({
        lineNumber: range.endLineNumber,
        column: text.getLineMaxColumn(range.endLineNumber),
      });
      const caret = buffer.offsetOf(range.getStartPosition());
      const { problems, isChecked } = design.getState();
      const found = (isChecked ? problems : []).flatMap((problem) => {
        const index = problem.places.findIndex(
          ({ file, start, end }) => file === buffer.file && start <= to && end >= from,
        );
        const place = problem.places[index];
        return place
          ? [{ problem, index, distance: Math.max(0, place.start - caret, caret - place.end) }]
          : [];
      });
      const commands = found
        .sort((a, b) => a.distance - b.distance)
        .slice(0, MOST_OFFERED)
        .flatMap(({ problem, index }) => fixCommands(problem, index));
      const actions = commands.map((command) => {
        const title = command.label.replaceAll('`', '');
        return { title, kind: 'quickfix', command: { id: RUN, title, arguments: [command] } };
      });
      return { actions, dispose: () => undefined };
    })(text),
});
