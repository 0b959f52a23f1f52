import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef, useState } from "react";

const MOST_SUGGESTIONS = 6;

interface InlineEditorProps {
  readonly label: string;
  readonly initial?: string;
  readonly placeholder?: string;
  /** Whole texts that what is typed so far could become. */
  readonly suggest?: (text: string) => readonly string[];
  /** Throws to refuse the text. The editor then stays, and shows why. */
  readonly onCommit: (text: string) => Promise<void>;
  readonly onClose: () => void;
}

/** A text field in place of a value. Enter or leaving it commits, and Escape gives up. */
export function InlineEditor(props: InlineEditorProps): ReactElement {
  const { label, initial = "", placeholder, suggest, onCommit, onClose } = props;
  const [text, setText] = useState(initial);
  const [fault, setFault] = useState<string>();
  const [marked, setMarked] = useState(-1);
  const field = useRef<HTMLTextAreaElement>(null);
  const isBusy = useRef(false);
  const id = useId();
  const offered = text === initial || fault ? [] : (suggest?.(text) ?? []);
  const suggestions = offered.filter((each) => each !== text).slice(0, MOST_SUGGESTIONS);

  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  useLayoutEffect(() => {
    if (fault || suggestions.length > 0) field.current?.parentElement?.scrollIntoView({ block: "nearest" });
  }, [fault, suggestions.length]);

  const type = (next: string): void => {
    setText(next);
    setFault(undefined);
    setMarked(-1);
  };
  const close = (): void => {
    isBusy.current = true;
    // The field is about to go, and the keyboard must not lose its place.
    const hadFocus = document.activeElement === field.current;
    const home = field.current?.closest<HTMLElement>("[data-edits]");
    onClose();
    if (!hadFocus) return;
    home?.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
    setTimeout(() => home?.querySelector<HTMLElement>("[data-opens-editor]")?.focus({ preventScroll: true }));
  };
  const commit = async (): Promise<void> => {
    if (isBusy.current) return;
    isBusy.current = true;
    try {
      if (text !== initial) await onCommit(text);
      close();
    } catch (error) {
      isBusy.current = false;
      setFault((error as Error).message);
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (event.nativeEvent.isComposing) return;
    if (step && suggestions.length > 0) setMarked(Math.max(-1, Math.min(suggestions.length - 1, marked + step)));
    else if (key === "Enter" && suggestions[marked]) type(suggestions[marked]);
    else if (key === "Tab" && !event.shiftKey && suggestions.length > 0) type(suggestions[Math.max(0, marked)]);
    else if (key === "Enter") void commit();
    else if (key === "Escape") close();
    else return;
    event.preventDefault();
  };

  return (
    <div className="inline-editor">
      <textarea
        ref={field}
        rows={1}
        aria-label={label}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-fault`}
        aria-autocomplete={suggest && "list"}
        aria-controls={suggestions.length > 0 ? id : undefined}
        aria-activedescendant={suggestions[marked] && `${id}-${marked}`}
        placeholder={placeholder}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        enterKeyHint="done"
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => document.hasFocus() && commit()}
      />
      {suggestions.length > 0 && (
        <div id={id} role="listbox" aria-label="Suggestions">
          {suggestions.map((suggestion, index) => (
            <div
              key={suggestion}
              id={`${id}-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === marked}
              onMouseDown={(event) => {
                event.preventDefault();
                type(suggestion);
              }}
            >
              {suggestion}
            </div>
          ))}
        </div>
      )}
      {fault && (
        <p id={`${id}-fault`} className="inspector-fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
