declare module "virtual:sandbox-scripts" {
  /** The address of each script of the sandbox, relative to the page. */
  const addresses: Readonly<Record<string, string>>;
  export default addresses;
}
