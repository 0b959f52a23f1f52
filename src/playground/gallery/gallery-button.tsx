import { LayoutGrid } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { Button } from "../ui/button.tsx";

const GalleryDialog = lazy(() => import("./gallery-dialog.tsx"));

export default function GalleryButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="ghost"
        icon={<LayoutGrid />}
        aria-label="Examples"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <span className="wide-only">Examples</span>
      </Button>
      <Suspense>{isOpen && <GalleryDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
