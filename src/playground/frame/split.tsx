// A splitter of our own: react-resizable-panels would take a twentieth of all that may load before the first frame.
import {
  Fragment,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  useRef,
  useState,
} from "react";
import { local } from "../project/local.ts";

export interface Part {
  readonly id: string;
  /** Its size is remembered under this name. Default: `id`. */
  readonly sizeName?: string;
  /** Its first share of the room, against the other parts'. */
  readonly weight: number;
  readonly content: ReactNode;
}

interface SplitProps {
  readonly direction: "row" | "column";
  readonly parts: readonly Part[];
}

const KEY = "cellwork.pane-weight.v1.";
const SMALLEST_PIXELS = { row: 200, column: 110 };
const KEY_STEP_PIXELS = 32;

const sizeKey = ({ id, sizeName = id }: Part): string => KEY + sizeName;

function storedWeight(part: Part): number {
  const stored = Number(local.getItem(sizeKey(part)));
  return stored > 0 && Number.isFinite(stored) ? stored : part.weight;
}

/** Parts side by side, with handles to drag or to move with the arrow keys. A double click restores the sizes. */
export function Split({ direction, parts }: SplitProps): ReactElement {
  const [weights, setWeights] = useState<Record<string, number>>({});
  /** How far into the handle the drag began. */
  const grip = useRef(0);
  const isRow = direction === "row";
  const weightOf = (part: Part): number => weights[sizeKey(part)] ?? storedWeight(part);
  const total = parts.reduce((sum, part) => sum + weightOf(part), 0);

  const handle = (before: Part, after: Part): ReactElement => {
    const pair = weightOf(before) + weightOf(after);
    const assign = (first: number, second: number): void => {
      setWeights({ ...weights, [sizeKey(before)]: first, [sizeKey(after)]: second });
      local.setItem(sizeKey(before), String(first));
      local.setItem(sizeKey(after), String(second));
    };
    const move = ({ previousElementSibling, nextElementSibling }: Element, pixels: number): void => {
      const [first, second] = [previousElementSibling, nextElementSibling].map(
        (part) => part?.getBoundingClientRect()[isRow ? "width" : "height"] ?? 0,
      );
      const room = first + second;
      const smallest = Math.min(SMALLEST_PIXELS[direction], room / 2);
      const share = Math.min(room - smallest, Math.max(smallest, first + pixels)) / room;
      assign(pair * share, pair * (1 - share));
    };
    const offsetOf = ({ currentTarget, clientX, clientY }: PointerEvent): number => {
      const { left, top } = currentTarget.getBoundingClientRect();
      return isRow ? clientX - left : clientY - top;
    };
    const onPointerDown = (event: PointerEvent): void => {
      event.preventDefault();
      grip.current = offsetOf(event);
      event.currentTarget.setPointerCapture(event.pointerId);
    };
    const onPointerMove = (event: PointerEvent): void => {
      if (event.currentTarget.hasPointerCapture(event.pointerId))
        move(event.currentTarget, offsetOf(event) - grip.current);
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const [back, forth] = isRow ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
      const steps = { [back]: -1, [forth]: 1, Home: -Infinity, End: Infinity }[event.key];
      if (steps === undefined) return;
      event.preventDefault();
      move(event.currentTarget, steps * KEY_STEP_PIXELS);
    };
    return (
      <hr
        className="handle"
        tabIndex={0}
        aria-label={`Resize the ${before.id} pane`}
        aria-orientation={isRow ? "vertical" : "horizontal"}
        aria-valuenow={Math.round((100 * weightOf(before)) / pair)}
        onDoubleClick={() => assign(before.weight, after.weight)}
        {...{ onPointerDown, onPointerMove, onKeyDown }}
      />
    );
  };

  return (
    <div className="split" style={{ flexDirection: direction }}>
      {parts.map((part, index) => (
        <Fragment key={part.id}>
          {index > 0 && handle(parts[index - 1], part)}
          <div style={{ flexGrow: (100 * weightOf(part)) / total }}>{part.content}</div>
        </Fragment>
      ))}
    </div>
  );
}
