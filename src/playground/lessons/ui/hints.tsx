import { Lightbulb } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../ui/button.tsx";
import { Prose } from "./prose.tsx";

interface HintsProps {
  readonly hints: readonly string[];
  readonly shown: number;
  readonly address?: string;
  readonly onShow?: (count: number) => void;
}

export function Hints({ hints, shown, address, onShow }: HintsProps): ReactElement {
  const last = useRef<HTMLDivElement>(null);
  const reveal = (): void => {
    flushSync(() => onShow?.(shown + 1));
    last.current?.focus({ preventScroll: true });
    last.current?.parentElement?.scrollIntoView({ block: "end" });
  };
  return (
    <div className="lesson-hints">
      {hints.slice(0, shown).map((hint, index) => (
        <div key={index} ref={index === shown - 1 ? last : undefined} className="lesson-hint" tabIndex={-1}>
          <b>
            <Lightbulb /> Hint {index + 1} of {hints.length}
          </b>
          <Prose text={hint} address={address} />
        </div>
      ))}
      {shown < hints.length && (
        <Button icon={<Lightbulb />} onClick={reveal}>
          {shown === 0 ? "Show a hint" : "Show another hint"}
        </Button>
      )}
    </div>
  );
}
