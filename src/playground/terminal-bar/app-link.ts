// The bar's line to the app.
import { create } from "zustand";
import {
  type TerminalBarCommand,
  type TerminalBarReport,
  type ThemeChoice,
  terminalBarChannel,
} from "../../sandbox/channels/terminal-bar.ts";
import { type OpenChannel, openChannel } from "../run/connection.ts";
import { download } from "../ui/download.ts";
import { toast } from "../ui/toast.tsx";

export type PictureFormat = "svg" | "png";

interface Themes {
  readonly current: string | undefined;
  readonly themes: readonly ThemeChoice[];
}

export const useThemes = create<Themes>(() => ({ current: undefined, themes: [] }));

let channel: OpenChannel<TerminalBarCommand> | undefined;
/** The pictures that the user has asked for. The app cannot start a download by sending one unasked. */
let wanted: PictureFormat[] = [];

export const tellApp = (command: TerminalBarCommand): void => channel?.send(command);

export function savePicture(format: PictureFormat): void {
  wanted.push(format);
  tellApp({ type: "screenshot" });
}

async function save(format: PictureFormat, title: string, svg: string): Promise<void> {
  const name = title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "screen";
  try {
    const { toPngFile, toSvgFile } = await import("./picture.ts");
    const file = await toSvgFile(svg);
    download(`${name}.${format}`, format === "svg" ? file : await toPngFile(file));
  } catch (error) {
    toast(`The screen was not saved. ${(error as Error).message}`, { tone: "warning" });
  }
}

function receive(report: TerminalBarReport): void {
  if (report.type === "themes") {
    const themes = report.themes.length > 0 ? report.themes : useThemes.getState().themes;
    useThemes.setState({ current: report.current, themes });
    return;
  }
  const format = wanted.shift();
  if (report.type === "failed") toast(report.message, { tone: "warning" });
  else if (format) void save(format, report.title, report.svg);
}

/** Follows the app's theme, and returns what stops that. */
export function linkToApp(): () => void {
  const opened = openChannel(terminalBarChannel, receive, () => {
    wanted = [];
  });
  channel = opened;
  return () => opened.close();
}
