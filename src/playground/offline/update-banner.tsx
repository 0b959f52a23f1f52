import type { ReactNode } from "react";
import { Banner } from "../ui/banner.tsx";
import { Button } from "../ui/button.tsx";
import { acceptUpdate, useUpdate } from "./updates.ts";

export default function UpdateBanner(): ReactNode {
  const update = useUpdate((state) => state.update);
  if (!update) return null;
  const actions = (
    <Button small variant="primary" onClick={acceptUpdate}>
      {update === "waiting" ? "Update and reload" : "Reload"}
    </Button>
  );
  return (
    <Banner actions={actions} onDismiss={() => useUpdate.setState({ update: undefined })}>
      {update === "waiting"
        ? "A new version of Cellwork is ready. Update when it suits you; your projects stay as they are."
        : "Cellwork was updated in another tab. Reload this one to keep everything working."}
    </Banner>
  );
}
