import { Component, type ComponentType, type ReactElement, type ReactNode, useEffect, useState } from "react";
import type { LoadComponent } from "../feature.ts";
import { firstFrame } from "../run/store.ts";
import { Button } from "../ui/button.tsx";

interface DeferredProps {
  readonly load: LoadComponent;
  /** What it is, such as "The editor", to say that it failed. Without one, it fails in silence. */
  readonly name?: string;
  readonly placeholder?: ReactNode;
}

const loaded = new WeakMap<LoadComponent, ComponentType>();

/** Keeps a part that fails from taking the page, and the user's work, with it. */
class Boundary extends Component<{ name?: string; children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (!this.state.hasFailed) return children;
    return (
      name && (
        <div className="empty" role="alert">
          <p>{name} could not be shown. Check the connection, then load the page again.</p>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      )
    );
  }
}

// Not `lazy` with Suspense, which holds finished content back for 300 ms after a fallback.
function Loader({ load, placeholder }: DeferredProps): ReactNode {
  const [outcome, setOutcome] = useState<{ error?: unknown }>();
  useEffect(() => {
    firstFrame.then(load).then(
      (module) => {
        loaded.set(load, module.default);
        setOutcome({});
      },
      (error: unknown) => setOutcome({ error }),
    );
  }, [load]);
  if (outcome?.error) throw outcome.error;
  const Loaded = loaded.get(load);
  return Loaded ? <Loaded /> : placeholder;
}

/** A component that loads after the app's first frame. */
export function Deferred(props: DeferredProps): ReactElement {
  return (
    <Boundary name={props.name}>
      <Loader {...props} />
    </Boundary>
  );
}
