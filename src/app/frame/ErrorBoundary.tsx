import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/input-error';
import { Notice } from '../../ui/feedback/Notice';

interface State {
  message: string | null;
}

/** Keeps the rest of the page alive if a view fails to load or to draw. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { message: null };

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <Notice tone="error" message={`This view could not be shown. ${this.state.message}`}>
        <button onClick={() => location.reload()}>Reload</button>
      </Notice>
    );
  }
}
