import type { Dialect } from './dialect';

export const standard: Dialect = {
  id: 'standard',
  label: 'Standard GraphQL',
  declarations: '',
  detectionMarkers: [],
};

/** The directives that every schema has, whatever its dialect. */
export const BUILT_IN_DIRECTIVES = `
  directive @include(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @skip(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
  "Tells clients to stop using this."
  directive @deprecated(reason: String! = "No longer supported")
    on FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE
  "Links to the specification of a scalar's format."
  directive @specifiedBy(url: String!) on SCALAR
  "Exactly one field of this input must be given."
  directive @oneOf on INPUT_OBJECT`;
