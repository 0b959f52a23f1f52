import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useProject } from "../project/store.ts";
import { Button } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";

export default function ExportButton(): ReactElement {
  const [isBusy, setBusy] = useState(false);
  async function run(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    try {
      const { name, files } = useProject.getState();
      const { exportProject } = await import("./export-project.ts");
      const folder = await exportProject(name, files);
      toast(`Unzip ${folder}.zip, and in its folder run: npm install && npm start`, { seconds: 15 });
    } catch (error) {
      const message = `The export failed. ${(error as Error).message} Check the connection, reload and try again.`;
      toast(message, { tone: "danger" });
    } finally {
      setBusy(false);
    }
  }
  return (
    <Button
      variant="ghost"
      icon={<Download aria-hidden />}
      aria-label="Export"
      aria-busy={isBusy}
      title="Download this project, ready to run in a real terminal"
      onClick={run}
    >
      <span className="wide-only">Export</span>
    </Button>
  );
}
