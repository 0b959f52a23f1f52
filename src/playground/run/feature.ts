import { namesChannel } from "../../sandbox/channels/names.ts";
import { useRunningNames } from "../editor/running-names.ts";
import type { Feature } from "../feature.ts";
import { useLayout } from "../layout/store.ts";
import { openChannel } from "./connection.ts";

export default {
  afterFirstFrame() {
    if (useLayout.getState().showEditor) openChannel(namesChannel, (names) => useRunningNames.setState(names));
  },
} satisfies Feature;
