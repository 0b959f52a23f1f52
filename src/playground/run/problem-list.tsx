import { X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useProject } from "../project/store.ts";
import { IconButton } from "../ui/button.tsx";
import { LocationLink } from "./location-link.tsx";
import { type Problem, type SourceLocation, useRun } from "./store.ts";

const TITLES: Record<Problem["kind"], string> = {
  syntax: "Syntax error",
  import: "Import error",
  tcss: "TCSS error",
  runtime: "Error",
};

/** The faulty line as it was when the fault was found, with the place underlined. */
function Excerpt({ location }: { readonly location: SourceLocation }): ReactElement | null {
  const [line] = useState(() => useProject.getState().files[location.file]?.split("\n")[location.line - 1]);
  if (!line?.trim()) return null;
  const start = location.column - 1;
  const word = /^[\w$-]+/.exec(line.slice(start))?.[0].length ?? 1;
  const end = location.endLine === location.line && location.endColumn ? location.endColumn - 1 : start + word;
  return (
    <code className="excerpt">
      {line.slice(Math.max(0, start - 48), start).trimStart()}
      <mark>{line.slice(start, end) || " "}</mark>
      {line.slice(end, end + 120)}
    </code>
  );
}

export function ProblemList(): ReactElement | null {
  const problems = useRun((state) => state.problems);
  const isOldApp = useRun((state) => state.isRejected && state.status === "running");
  const [dismissed, setDismissed] = useState<readonly Problem[]>();
  if (problems.length === 0 || problems === dismissed) return null;
  return (
    <section className="problems" role="alert" aria-label="Problems">
      <IconButton small label="Hide the problems" icon={<X />} onClick={() => setDismissed(problems)} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be reachable by keyboard */}
      <ul tabIndex={0}>
        {problems.map(({ kind, message, location }) => (
          <li key={JSON.stringify([message, location])}>
            <strong>{TITLES[kind]}</strong> {location && <LocationLink location={location} />}
            <p>{message}</p>
            {location && <Excerpt location={location} />}
          </li>
        ))}
      </ul>
      {isOldApp && <footer>The last version that worked is still running.</footer>}
    </section>
  );
}
