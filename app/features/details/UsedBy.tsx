import { type ReactNode, useMemo, useState } from 'react';
import type { Model } from '../../../src/model/model';
import { usesOutside } from '../../../src/model/uses';
import { useDebouncedModel } from '../../state/useDebounced';
import controls from '../../ui/controls.module.css';
import styles from './details.module.css';
import { Section, TypeLink } from './widgets';

const FEW = 8;

export function UsedBy({ model, coordinate }: { model: Model; coordinate: string }): ReactNode {
  const [unfolded, setUnfolded] = useState<string>();
  const late = useDebouncedModel(model, coordinate);
  const users = useMemo(
    () => [...new Set(usesOutside(late, [coordinate]).map(({ part }) => part.coordinate))],
    [late, coordinate],
  );
  const shown = unfolded === coordinate ? users : users.slice(0, FEW);
  return (
    <Section title="Used by">
      {users.length === 0 && <p className={styles.hint}>Nothing else in the schema.</p>}
      {shown.map((user) => (
        <TypeLink key={user} coordinate={user} />
      ))}
      {shown.length < users.length && (
        <button className={controls.link} onClick={() => setUnfolded(coordinate)}>
          Show {users.length - FEW} more
        </button>
      )}
    </Section>
  );
}
