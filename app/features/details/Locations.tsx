import type { DirectiveDefinitionNode } from 'graphql';
import type { ReactNode } from 'react';
import { setLocation, setRepeatable } from '../../../src/edits/declareDirective';
import { EXECUTABLE_LOCATIONS, TYPE_SYSTEM_LOCATIONS } from '../../../src/model/directives';
import { Check, Section } from './widgets';

/** Where a directive may be applied, and how often. */
export function Locations({
  coordinate,
  node,
}: {
  coordinate: string;
  node: DirectiveDefinitionNode;
}): ReactNode {
  const checks = (locations: readonly string[]): ReactNode =>
    locations.map((location) => (
      <Check
        key={location}
        label={location}
        isOn={node.locations.some(({ value }) => value === location)}
        toEdit={(isOn) => setLocation(coordinate, location, isOn)}
      />
    ));
  return (
    <>
      <Section title="More than once in one place">
        <Check label="Repeatable" isOn={node.repeatable} toEdit={(isOn) => setRepeatable(coordinate, isOn)} />
      </Section>
      <Section title="Allowed in the schema on">{checks(TYPE_SYSTEM_LOCATIONS)}</Section>
      <Section title="Allowed in operations on">{checks(EXECUTABLE_LOCATIONS)}</Section>
    </>
  );
}
