import boldUrl from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-700-normal.woff2?url";

/** Loads the bold face, which the first frame does without: until then, the browser thickens the regular one. */
export async function loadBoldFont(): Promise<void> {
  const face = new FontFace("JetBrains Mono", `url("${boldUrl}")`, { weight: "700" });
  await face.load().then(
    () => document.fonts.add(face),
    () => undefined,
  );
}
