/** The build turns each `.css` file into a module of one shared style sheet. */
declare module '*.css' {
  const styles: import('lit').CSSResult;
  export default styles;
}

/** The package's version, filled in by the build. */
declare const FLUX_VERSION: string;

/** The build writes a module for each flag, with its SVG markup. */
declare module '#flags' {
  export const flags: Record<string, () => Promise<{ default: string }>>;
}
