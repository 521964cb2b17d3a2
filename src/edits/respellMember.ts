import { upperFirst } from '../text/wording';

/** What someone new to GraphQL may have meant by a field that cannot be read. Whether it now can is for the parser to say. */
export function respellMember(typed: string): string {
  const text = typed
    .replace(/\(\s*\)/, '')
    .replace(/(\w+!?)\[\]|(?:List|Array)<(\w+!?)>/g, '[$1$2]')
    .replace(/!(\w+)/g, '$1!')
    .replace(/\?/g, '')
    .replace(/\\+(?=[A-Z])/g, '\\\\')
    .replace(/\((\w+)\)/, '($1: ID)')
    .replace(/^(\w+)\s+(\[?\w+[!\]]*)$/, '$1: $2')
    .replace(/^\w+(?:[ -]\w+)+(?=\s*[:(])/, (words) =>
      words.replace(/[ -](\w+)/g, (_, word: string) => upperFirst(word)),
    );
  return /^\w+(\(.*\))?$/.test(text) ? `${text}: String` : text;
}
