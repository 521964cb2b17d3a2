import { lazy, type ReactNode, Suspense } from 'react';
import controls from '../shell/controls.module.css';

const DetailsPanel = lazy(async () => ({ default: (await import('./details/DetailsPanel')).DetailsPanel }));

export function SidePanel(): ReactNode {
  return (
    <section className={controls.pane} aria-label="Details">
      <div className={controls.tabs}>
        <h2 className={controls.tab} aria-current>
          Details
        </h2>
      </div>
      <Suspense>
        <DetailsPanel />
      </Suspense>
    </section>
  );
}
