export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const NAMES = new Map([
  ['Mod', IS_MAC ? '⌘' : 'Ctrl'],
  ['Alt', IS_MAC ? '⌥' : 'Alt'],
  ['Shift', IS_MAC ? '⇧' : 'Shift'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['Escape', 'Esc'],
]);

function split(keys: string): string[] {
  return keys.split(/\+(?=.)/);
}

export function describeKeys(keys: string): string {
  return split(keys)
    .map((key) => NAMES.get(key) ?? key)
    .join(' ');
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = split(keys);
  const key = parts.at(-1) ?? '';
  // On a layout without Latin letters, a shortcut goes by the key's position.
  const pressed = /^[ -~]/.test(event.key) ? event.key : event.code.replace('Key', '');
  // Whether a sign needs Shift depends on the layout.
  const isSign = /^\W$/.test(key);
  return (
    pressed.toLowerCase() === key.toLowerCase() &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('Mod') &&
    !(IS_MAC ? event.ctrlKey : event.metaKey) &&
    event.altKey === parts.includes('Alt') &&
    (isSign || event.shiftKey === parts.includes('Shift'))
  );
}
