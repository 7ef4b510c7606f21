import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '#shared/contract/errors.ts';
import { Button } from '../ui/button.tsx';

/** Keeps one panel's failure, such as having no WebGL, from taking the window and the work with it. */
export class PanelBoundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <div className="empty-state" role="alert">
        <TriangleAlert />
        <p>This panel stopped: {this.state.failure}</p>
        <Button onClick={() => this.setState({ failure: null })}>Try again</Button>
      </div>
    );
  }
}
