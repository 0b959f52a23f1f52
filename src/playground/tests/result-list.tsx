import { CircleCheck, CircleMinus, CircleX, Maximize2 } from "lucide-react";
import { type CSSProperties, type ReactElement, useState } from "react";
import { cellLength } from "../../framework/text/cells.ts";
import type { Files } from "../project/files.ts";
import { LocationLink } from "../run/location-link.tsx";
import type { SourceLocation } from "../run/store.ts";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { withoutScreen } from "./message.ts";
import type { TestResult } from "./run-tests.ts";
import "./tests.css";

const ICONS = { passed: CircleCheck, failed: CircleX, skipped: CircleMinus };

interface ScreenProps {
  readonly rows: readonly string[];
  readonly svg: string | undefined;
}

function Screen({ rows, svg }: ScreenProps): ReactElement {
  const [isLarge, setLarge] = useState(false);
  const style = { "--columns": Math.max(1, ...rows.map((row) => cellLength(row))) } as CSSProperties;
  const text = rows.join("\n").trimEnd();
  const picture = svg ? (
    <>
      <img
        className="test-picture"
        alt=""
        src={`data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Cs}/gu, ""))}`}
      />
      <span className="visually-hidden">{text}</span>
    </>
  ) : (
    <span className="test-screen" style={style}>
      <samp>{text}</samp>
    </span>
  );
  return (
    <figure>
      <figcaption>
        The screen at that moment
        <IconButton small label="Enlarge the screen" icon={<Maximize2 />} onClick={() => setLarge(true)} />
      </figcaption>
      <button type="button" className="test-zoom" tabIndex={-1} onClick={() => setLarge(true)}>
        {picture}
      </button>
      {isLarge && (
        <Dialog wide title="The screen at that moment" onClose={() => setLarge(false)}>
          {picture}
        </Dialog>
      )}
    </figure>
  );
}

/** Where it failed in `files`, or else where its name is written. */
function placeOf({ file, name, problem }: TestResult, files: Files): SourceLocation | undefined {
  const place = [problem?.location, ...(problem?.stack ?? [])].find((at) => at && Object.hasOwn(files, at.file));
  if (place || !Object.hasOwn(files, file)) return place;
  const title = name.split(" › ").at(-1);
  const lines = files[file].split("\n");
  const at = lines.findIndex((line) => [...`"'\``].some((quote) => line.includes(quote + title + quote)));
  return at < 0 ? undefined : { file, line: at + 1, column: lines[at].search(/\S/) + 1 };
}

interface ResultListProps {
  readonly results: readonly TestResult[];
  /** The files that the editor can show. */
  readonly files: Files;
  /** How many failures show their details at first. */
  readonly opened: number;
}

export function ResultList({ results, files, opened }: ResultListProps): ReactElement {
  const open = results.filter(({ status }) => status === "failed").slice(0, opened);
  return (
    <ul className="test-results">
      {results.map((result, index) => {
        const { file, name, status, problem, screen, picture } = result;
        const Icon = ICONS[status];
        const place = placeOf(result, files);
        const link = place && <LocationLink location={place} />;
        const heading = (
          <>
            <Icon role="img" aria-label={status} />
            <span>{name === file && problem ? "The code could not be loaded" : name}</span>
          </>
        );
        return (
          <li key={index} data-status={status}>
            {problem ? (
              <details open={open.includes(result)}>
                <summary className="test-name">{heading}</summary>
                <div className="test-failure">
                  <pre className="test-message">{withoutScreen(problem.message, screen)}</pre>
                  {link}
                  {screen && <Screen rows={screen} svg={picture} />}
                </div>
              </details>
            ) : (
              <div className="test-name">
                {heading}
                {link}
              </div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
