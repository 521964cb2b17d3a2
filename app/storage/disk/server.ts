import { type Current, current } from '../current';

const token = new URLSearchParams(location.search).get('token');

let served: { readonly id: string; readonly record: Current } | undefined;

export function hasToken(): boolean {
  return token !== null;
}

export function noteServed(): void {
  served = { id: current().id, record: current() };
}

/** Whether the open design is the one whose files the `typeloom` command serves, or the copy that it has gone on as. */
export function isServed(): boolean {
  return current().id === served?.id || current() === served?.record;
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
