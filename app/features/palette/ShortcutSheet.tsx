import type { ReactNode } from 'react';
import { commandGroups } from '../../commands/allCommands';
import { describeKeys } from '../../lib/keys';
import { Modal } from '../../ui/Modal';
import styles from './ShortcutSheet.module.css';

export function ShortcutSheet(): ReactNode {
  return (
    <Modal title="Keyboard shortcuts" isWide>
      <div className={styles.sheet}>
        {commandGroups()
          .filter(({ commands }) => commands.some(({ keys }) => keys))
          .map(({ title, commands }) => (
            <section key={title}>
              <h3>{title}</h3>
              <dl>
                {commands.map(
                  ({ label, keys }) =>
                    keys?.[0] && (
                      <div key={label}>
                        <dt>{label}</dt>
                        <dd>
                          <kbd>{describeKeys(keys[0])}</kbd>
                        </dd>
                      </div>
                    ),
                )}
              </dl>
            </section>
          ))}
      </div>
      <p>
        In an editor Tab indents. To move on, press <kbd>Esc</kbd> and then <kbd>Tab</kbd>.
      </p>
    </Modal>
  );
}
