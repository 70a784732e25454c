// Bundled separately and provided as text by scripts/bundle.mjs.

declare module "page:worker" {
  const source: string;
  export default source;
}

declare module "page:styles" {
  const css: string;
  export default css;
}
