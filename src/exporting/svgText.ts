export function cut(text: string, room: number): string {
  return text.length <= room ? text : room < 2 ? '' : `${text.slice(0, Math.floor(room) - 1)}…`;
}

/** XML has no way to write most control characters, or half a surrogate pair. */
export function escape(text: string): string {
  return text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}
