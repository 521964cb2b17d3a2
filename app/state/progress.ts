import { create } from 'zustand';

/** What the app is busy with. It shows only if that lasts. */
export const useProgress = create<{ readonly label: string | undefined }>(() => ({ label: undefined }));

export async function withProgress<T>(label: string, work: () => Promise<T>): Promise<T> {
  useProgress.setState({ label });
  try {
    return await work();
  } finally {
    if (useProgress.getState().label === label) useProgress.setState({ label: undefined });
  }
}
