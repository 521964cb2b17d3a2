// Small settings of this browser. Without storage they last only until the page closes.

export function readPreference(key: string): string | null {
  try {
    return localStorage.getItem(`typeloom.${key}`);
  } catch {
    return null;
  }
}

export function writePreference(key: string, value: string): void {
  try {
    localStorage.setItem(`typeloom.${key}`, value);
  } catch {
    // The top bar already says so when storage fails.
  }
}
