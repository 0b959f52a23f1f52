declare module "virtual:example-previews" {
  /** By each example's id: the address of its picture, and the names that its code imports from Cellwork. */
  const previews: Readonly<Record<string, { readonly image: string; readonly uses: readonly string[] }>>;
  export default previews;
}
