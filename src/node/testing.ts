// `cellwork/testing` as Node resolves it: apps under test get the working folder's files, and real threads.
import { setTestDefaults } from "../framework/testing/index.ts";
import { DiskFiles } from "./disk-files.ts";
import { spawnThread } from "./threads.ts";

setTestDefaults({ files: new DiskFiles("."), spawnThread });

export * from "../framework/testing/index.ts";
