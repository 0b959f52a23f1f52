declare module "virtual:library-package" {
  /** Where the site has the library's npm package, and the versions of zod that it was built with. */
  const library: { readonly path: string; readonly zodRange: string };
  export default library;
}
