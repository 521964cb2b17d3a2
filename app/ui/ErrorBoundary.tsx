import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../src/text/wording';
import { isLoadFailure } from '../lib/loadFailures';
import controls from './controls.module.css';

interface Props {
  /** Such as "The canvas". */
  readonly name: string;
  /** Takes the place of the message. */
  readonly onCrash?: (message: string, error: unknown) => void;
  /** The way to try again after a chunk has failed to load. */
  readonly onReload?: () => unknown;
  readonly children: ReactNode;
}

interface State {
  readonly failure: { readonly error: unknown } | undefined;
}

/** Keeps a crash in one pane from taking the others along. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failure: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onCrash?.(this.describe(error), error);
  }

  override render(): ReactNode {
    if (!this.state.failure) return <Suspense>{this.props.children}</Suspense>;
    if (this.props.onCrash) return null;
    const { error } = this.state.failure;
    const retry = isLoadFailure(error)
      ? () => void this.props.onReload?.()
      : () => this.setState({ failure: undefined });
    return (
      <div className={controls.empty} role="alert">
        <p>{this.describe(error)}</p>
        <button className={controls.button} onClick={retry}>
          Try again
        </button>
      </div>
    );
  }

  private describe(error: unknown): string {
    const cause = isLoadFailure(error) ? 'could not be loaded' : `has stopped (${messageOf(error)})`;
    return `${this.props.name} ${cause}. Your design is unharmed, and can be exported.`;
  }
}
