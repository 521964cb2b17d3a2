import { memo, type ReactNode, useEffect, useRef } from 'react';
import { findDefinition, findPart } from '../../../src/model/coordinates';
import { externalTypes } from '../../../src/model/external';
import type { Model } from '../../../src/model/model';
import { SCHEMA } from '../../../src/model/parts';
import { countOf } from '../../../src/text/wording';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import { useDetailRequest } from '../../state/detailRequests';
import { CANVAS_ID } from '../../state/focus';
import { useDebounced } from '../../state/useDebounced';
import { Actions } from './Actions';
import { DefinitionDetails } from './DefinitionDetails';
import styles from './details.module.css';
import { MemberDetails } from './MemberDetails';
import { SchemaDetails } from './SchemaDetails';
import { Section, TypeLink } from './widgets';

export function DetailsPanel(): ReactNode {
  const model = useDesign((state) => state.model);
  const selection = useDesign((state) => state.selection);
  const isTyping = useDesign(
    (state) => state.lastChange.origin === 'editor' && state.selection.origin === 'editor',
  );
  const isEditingCard = useCanvas(({ editing }) => editing !== undefined);
  const isAfterEdit = useDebounced(model) !== model && document.activeElement?.id === CANVAS_ID;
  const detail = useDetailRequest((state) => state.detail);
  // Under typing and edits on the canvas the card comes first, and this panel may lag.
  const mayWait = !detail && (isTyping || isEditingCard || isAfterEdit);
  const [lateModel, lateSelection] = [useDebounced(model, mayWait), useDebounced(selection, mayWait)];
  const panel = useRef<HTMLDivElement>(null);
  const [shown] = lateSelection.coordinates;
  useEffect(() => {
    panel.current?.scrollTo(0, 0);
  }, [shown]);
  useEffect(() => {
    if (!detail) return;
    const target = panel.current?.querySelector<HTMLElement>(
      detail === 'first' ? 'input, textarea, select' : `[data-detail=${detail}]`,
    );
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
    if (target instanceof HTMLButtonElement) target.click();
    useDetailRequest.setState({ detail: undefined });
  }, [detail]);
  return (
    <div ref={panel} className={styles.panel}>
      <Content model={lateModel} coordinates={lateSelection.coordinates} />
    </div>
  );
}

const Content = memo(function Content({
  model,
  coordinates,
}: {
  model: Model;
  coordinates: readonly string[];
}): ReactNode {
  const [coordinate = SCHEMA] = coordinates;
  const [part, definition] = [findPart(model, coordinate), findDefinition(model, coordinate)];
  if (coordinates.length > 1) {
    return (
      <>
        <Section title={`${countOf(coordinates.length, 'card')} selected`}>
          {coordinates.slice(0, 30).map((id) => (
            <TypeLink key={id} coordinate={id} />
          ))}
        </Section>
        <Actions />
      </>
    );
  }
  if (externalTypes(model).has(coordinate)) {
    return (
      <Section title={coordinate}>
        <p className={styles.hint}>
          These files name this type and do not define it, so it is taken to be in another module.
        </p>
      </Section>
    );
  }
  if (!definition && coordinate !== SCHEMA) {
    return (
      <Section title={coordinate}>
        <p className={styles.hint}>The baseline has this, and the design no longer does.</p>
      </Section>
    );
  }
  if (!part || !definition || definition.kind === 'schema') return <SchemaDetails model={model} />;
  return part.role === 'head' ? (
    <DefinitionDetails model={model} definition={definition} />
  ) : (
    <MemberDetails model={model} member={part} />
  );
});
