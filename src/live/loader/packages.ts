import * as framework from "../../framework/index.ts";
import * as testing from "../../framework/testing/index.ts";
import { didYouMean } from "../../framework/text/suggest.ts";
import * as state from "../../state/index.ts";

export type Exports = Record<string, unknown>;

/** What a host adds to the packages that every app can import. */
export interface PackageOptions {
  /** Packages by name. Each is loaded only for an app that imports it. */
  readonly packages?: Readonly<Record<string, () => object | Promise<object>>>;
  /** Loads any other package for the file `importer`, or rejects with the reason. */
  readonly importPackage?: (specifier: string, importer: string) => Promise<object>;
  /** The `import.meta` of a file. */
  readonly importMeta?: (path: string) => object;
}

export const BUILT_IN: Readonly<Record<string, object>> = {
  cellwork: framework,
  "cellwork/state": state,
  "cellwork/testing": testing,
};

const converted = new WeakMap<object, Exports>();

/** A module namespace in the form that compiled imports expect. */
function toExports(namespace: object): Exports {
  let exports = converted.get(namespace);
  if (!exports) {
    const main = (namespace as Exports).default as Exports | undefined;
    // A CommonJS package has all its names on the default export, and Node detects only some of them.
    const isObject = typeof main === "function" || (typeof main === "object" && !Array.isArray(main));
    exports = main?.__esModule ? { ...main } : { ...(isObject && main), ...namespace };
    if ("default" in exports) Object.defineProperty(exports, "__esModule", { value: true, enumerable: false });
    converted.set(namespace, exports);
  }
  return exports;
}

export async function loadPackage(specifier: string, importer: string, options: PackageOptions): Promise<Exports> {
  const { packages = {}, importPackage } = options;
  if (Object.hasOwn(BUILT_IN, specifier)) return toExports(BUILT_IN[specifier]);
  if (Object.hasOwn(packages, specifier)) return toExports(await packages[specifier]());
  if (importPackage) return toExports(await importPackage(specifier, importer));
  const known = [...Object.keys(BUILT_IN), ...Object.keys(packages)];
  const advice =
    didYouMean(specifier, known) || ` You can import ${known.join(", ")}, and your own files as "./name.ts".`;
  throw new Error(`There is no package "${specifier}" here.${advice}`);
}
