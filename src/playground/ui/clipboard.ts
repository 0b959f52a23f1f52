/** Copies text, and tells whether the browser allowed it. Works on plain HTTP, which has no async clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    window.addEventListener("copy", supply, true);
    const isCopied = document.execCommand("copy");
    window.removeEventListener("copy", supply, true);
    return isCopied;
  }
}
