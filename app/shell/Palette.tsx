import { Command as Cmdk } from 'cmdk';
import { type ReactNode, useState } from 'react';
import { bestMatches } from '../../src/model/search';
import { jumpTo } from '../canvas/camera';
import { ALL_COMMANDS } from '../commands/allCommands';
import type { Command } from '../commands/command';
import { design } from '../store';
import controls from './controls.module.css';
import { closeDialog } from './dialogs';
import { CommandLabel } from './Menu';
import { Modal } from './Modal';
import styles from './Palette.module.css';

interface Entry extends Command {
  readonly detail?: string;
}

const MOST_SHOWN = 40;

function listEntries(): Entry[] {
  const cards = [...design.getState().diagram.cards.values()];
  return [
    ...ALL_COMMANDS.filter((command) => !command.isUnlisted && (command.isAvailable?.() ?? true)),
    ...cards.map(({ id, tone, label }) => ({ label: id, tone, detail: label, run: () => jumpTo(id) })),
  ];
}

export function Palette(): ReactNode {
  const [entries] = useState(listEntries);
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState('0');
  const matches = bestMatches(query.trim(), entries, ({ label }) => label, MOST_SHOWN);
  const search = (text: string): void => {
    setQuery(text);
    setCurrent('0');
  };
  const run = (entry: Entry): void => {
    closeDialog();
    void entry.run();
  };
  return (
    <Modal title="Search types and commands" isBare>
      <Cmdk
        shouldFilter={false}
        loop
        vimBindings={false}
        label="Search types and commands"
        value={current}
        onValueChange={setCurrent}
      >
        <Cmdk.Input
          className={styles.input}
          placeholder="Search types and commands"
          value={query}
          onValueChange={search}
        />
        <Cmdk.List className={styles.list}>
          <Cmdk.Empty className={controls.empty}>No type or command matches.</Cmdk.Empty>
          {matches.map((entry, index) => (
            <Cmdk.Item
              key={index}
              value={String(index)}
              className={controls.item}
              onSelect={() => run(entry)}
            >
              <CommandLabel command={entry} />
              {entry.detail && <small>{entry.detail}</small>}
            </Cmdk.Item>
          ))}
        </Cmdk.List>
      </Cmdk>
    </Modal>
  );
}
