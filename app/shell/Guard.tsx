import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../src/text/wording';
import controls from './controls.module.css';

interface Props {
  /** Such as "The canvas". */
  readonly name: string;
  /** Takes the place of the message. */
  readonly onCrash?: (message: string) => void;
  readonly children: ReactNode;
}

/** Keeps a crash in one pane from taking the others along. */
export class Guard extends Component<Props, { failure: string | undefined }> {
  override state: { failure: string | undefined } = { failure: undefined };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(): void {
    this.props.onCrash?.(this.describe());
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return <Suspense>{this.props.children}</Suspense>;
    if (this.props.onCrash) return null;
    return (
      <div className={controls.empty} role="alert">
        <p>{this.describe()}</p>
        <button className={controls.button} onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </div>
    );
  }

  private describe(): string {
    return `${this.props.name} has stopped (${this.state.failure ?? ''}). Your design is unharmed, and can be exported.`;
  }
}
