const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// Only this script ever runs in the frame. The worker must be a classic one: an opaque origin cannot start a module.
const DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  self.worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.postMessage(null, ports);
};
</script>`;

/** The attributes of a sandbox's frame. */
export const FRAME_ATTRIBUTES: Readonly<Record<string, string>> = {
  sandbox: "allow-scripts",
  hidden: "",
  title: "Sandbox",
  srcdoc: DOCUMENT,
};

/** The page's HTML holds the first frame under this id, so that its process starts before any script has arrived. */
export const EARLY_FRAME_ID = "early-sandbox";
