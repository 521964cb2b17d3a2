import { getIntrospectionQuery } from 'graphql';

export const USUAL_TYPE_DEPTH = 9;
export const MAX_TYPE_DEPTH = 100;

/** What older servers lack, newest first, each with the words by which a server's error would name it. */
export const FEATURES = {
  oneOf: /isOneOf/,
  inputValueDeprecation: /includeDeprecated|isDeprecated|deprecationReason/,
  specifiedByURL: /specifiedByURL/,
  // graphql-js 15 spelt it so. It is asked for only once the other spelling has failed.
  specifiedByUrl: /specifiedByUrl/,
  directiveIsRepeatable: /isRepeatable/,
  schemaDescription: /description/,
  locations: /locations/,
  subscriptionType: /subscriptionType/,
} as const;

export type Feature = keyof typeof FEATURES;

export const ALL_FEATURES = Object.keys(FEATURES) as Feature[];

export function writeQuery(
  features: readonly Feature[] = ALL_FEATURES,
  typeDepth = USUAL_TYPE_DEPTH,
): string {
  const has = (feature: Feature): boolean => features.includes(feature);
  return getIntrospectionQuery({
    oneOf: has('oneOf'),
    inputValueDeprecation: has('inputValueDeprecation'),
    specifiedByUrl: has('specifiedByURL') || has('specifiedByUrl'),
    directiveIsRepeatable: has('directiveIsRepeatable'),
    schemaDescription: has('schemaDescription'),
    typeDepth,
  })
    .replace('specifiedByURL', has('specifiedByURL') ? '$&' : 'specifiedByUrl')
    .replace('locations', has('locations') ? '$&' : 'onOperation onFragment onField')
    .replace(/subscriptionType \{.*\}/, has('subscriptionType') ? '$&' : '')
    .replace(/\s+/g, ' ')
    .trim();
}
