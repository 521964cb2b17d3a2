import { type ReactNode, useMemo } from 'react';
import { typesOf } from '../../../src/model/model';
import { countOf } from '../../../src/text/wording';
import { useLaggingModel } from '../../state/useDebounced';

/** For the status bar: "9 types · 16 fields". */
export function SchemaSize(): ReactNode {
  const model = useLaggingModel();
  const size = useMemo(() => {
    const types = typesOf(model);
    const fields = types.reduce(
      (sum, { kind, members }) => sum + (kind === 'enum' || kind === 'union' ? 0 : members.length),
      0,
    );
    return `${countOf(types.length, 'type')} · ${countOf(fields, 'field')}`;
  }, [model]);
  return <span>{size}</span>;
}
