import { Command as Cmdk } from 'cmdk';
import { type ReactNode, useContext, useState } from 'react';
import type { Command } from './command';
import controls from './controls.module.css';
import { CommandLabel } from './Menu';
import { Modal } from './Modal';
import { CloseModal } from './modalContext';
import styles from './Picker.module.css';

interface Props {
  readonly title: string;
  readonly empty: string;
  /** The best match first. */
  readonly search: (query: string) => readonly Command[];
}

/** A dialog in which typing narrows a list, and Enter runs the best match. */
export function Picker({ title, empty, search }: Props): ReactNode {
  const close = useContext(CloseModal);
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState('0');
  const narrow = (text: string): void => {
    setQuery(text);
    setCurrent('0');
  };
  const run = (command: Command): void => {
    close();
    void command.run();
  };
  return (
    <Modal title={title} isBare>
      <Cmdk
        shouldFilter={false}
        loop
        vimBindings={false}
        label={title}
        value={current}
        onValueChange={setCurrent}
      >
        <Cmdk.Input className={styles.input} placeholder={title} value={query} onValueChange={narrow} />
        <Cmdk.List className={styles.list}>
          <Cmdk.Empty className={controls.empty}>{query === '' ? empty : 'Nothing matches.'}</Cmdk.Empty>
          {search(query.trim()).map((command, index) => (
            <Cmdk.Item
              key={index}
              value={String(index)}
              className={controls.item}
              onSelect={() => run(command)}
            >
              <CommandLabel command={command} />
            </Cmdk.Item>
          ))}
        </Cmdk.List>
      </Cmdk>
    </Modal>
  );
}
