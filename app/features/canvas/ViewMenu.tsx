import { X } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import type { ViewOptions } from '../../../src/diagram/view';
import { CARD_KINDS } from '../../../src/model/kinds';
import { upperFirst } from '../../../src/text/wording';
import { focusCommands, setOptions, showView } from '../../commands/focusCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { design, useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import styles from './Canvas.module.css';

const SWITCHES = [
  ['foldsConnections', 'Draw Relay connections as one line'],
  ['hidesScalarFields', 'Hide scalar fields'],
  ['hidesDeprecated', 'Hide deprecated members'],
] as const;

export function ViewMenu({ label }: { label: ReactNode }): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className={controls.quiet}>{label}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={`${controls.popup} ${styles.viewMenu}`}
          aria-label="View"
          align="end"
          sideOffset={8}
          collisionPadding={8}
          onEscapeKeyDown={({ target }) => target instanceof HTMLInputElement && target.blur()}
        >
          <Options />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Options(): ReactNode {
  const options = useDesign(({ diagram }) => diagram.viewState.options);
  const views = useDesign((state) => state.views);
  const check = (label: string, isOn: boolean, change: Partial<ViewOptions>): ReactNode => (
    <label key={label} className={controls.option}>
      <input type="checkbox" checked={isOn} onChange={() => setOptions(change)} />
      {label}
    </label>
  );
  return (
    <>
      {SWITCHES.map(([key, label]) => check(label, options[key], { [key]: !options[key] }))}
      <h3>Show these kinds</h3>
      <div className={styles.kindList}>
        {CARD_KINDS.map((kind) => {
          const others = options.hiddenKinds.filter((other) => other !== kind);
          const isShown = others.length === options.hiddenKinds.length;
          return check(`${upperFirst(kind)}s`, isShown, {
            hiddenKinds: isShown ? [...others, kind] : others,
          });
        })}
      </div>
      <h3>Hide these names</h3>
      <input
        key={options.hiddenNames}
        className={controls.codeField}
        aria-label="Names to hide"
        placeholder="*_aggregate, *Payload"
        spellCheck={false}
        defaultValue={options.hiddenNames}
        onBlur={({ target }) =>
          target.value.trim() !== options.hiddenNames && setOptions({ hiddenNames: target.value.trim() })
        }
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <h3>Saved views</h3>
      {views.map((view) => (
        <div key={view.name} className={styles.savedView}>
          <button className={controls.quiet} onClick={() => showView(view)}>
            {view.name}
          </button>
          <button
            className={controls.icon}
            aria-label={`Delete the view ${view.name}`}
            title="Delete this view"
            onClick={() => design.setViews(views.filter((other) => other !== view))}
          >
            <X size={13} />
          </button>
        </div>
      ))}
      <CommandButton command={focusCommands.saveView} className={controls.link} />
    </>
  );
}
