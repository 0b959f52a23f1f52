import { languages } from "monaco-editor/editor";
import { highlightLine, type LineState, START_OF_SHEET } from "../tcss/roles.ts";

class State implements languages.IState {
  constructor(readonly line: LineState) {}

  clone(): State {
    return this;
  }

  equals({ line }: State): boolean {
    return line.inComment === this.line.inComment && line.place === this.line.place;
  }
}

/** Makes TCSS a language, with highlighting. */
export function registerTcssSyntax(): void {
  languages.register({ id: "tcss", extensions: [".tcss", ".css"], aliases: ["TCSS"] });
  languages.setLanguageConfiguration("tcss", {
    wordPattern: /[$#]?[\w-]+%?/g,
    comments: { blockComment: ["/*", "*/"] },
    brackets: [
      ["{", "}"],
      ["(", ")"],
    ],
    autoClosingPairs: [
      { open: "{", close: "}", notIn: ["string", "comment"] },
      { open: "(", close: ")", notIn: ["string", "comment"] },
      { open: '"', close: '"', notIn: ["string", "comment"] },
    ],
  });
  languages.setTokensProvider("tcss", {
    getInitialState: () => new State(START_OF_SHEET),
    tokenize(line, state) {
      const { tokens, next } = highlightLine(line, (state as State).line);
      const scoped = tokens.map(({ start, role }) => ({ startIndex: start, scopes: `${role}.tcss` }));
      return {
        tokens: tokens[0]?.start === 0 ? scoped : [{ startIndex: 0, scopes: "" }, ...scoped],
        endState: new State(next),
      };
    },
  });
}
