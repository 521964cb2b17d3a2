import { current } from '../current';

const token = new URLSearchParams(location.search).get('token');

let servedId: string | undefined;

export function hasToken(): boolean {
  return token !== null;
}

export function noteServed(id: string): void {
  servedId = id;
}

/** Whether the open design is the one whose files the `typeloom` command serves. */
export function isServed(): boolean {
  return current().id === servedId;
}

/** Throws the server's own message. With a body it is a POST. */
export async function ask<T>(route: 'files' | 'version' | 'layout', body?: unknown): Promise<T> {
  const response = await fetch(`api/${route}`, {
    headers: { Authorization: `Bearer ${token ?? ''}`, 'Content-Type': 'application/json' },
    ...(body !== undefined && { method: 'POST', body: JSON.stringify(body) }),
  }).catch(() => {
    throw new Error('`typeloom` is no longer running. Start it again, and open the URL that it prints.');
  });
  const answer: unknown = await response.json();
  if (!response.ok) throw new Error(String(answer));
  return answer as T;
}
