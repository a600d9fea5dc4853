/** The build gives the text of a file that is imported with `?raw`. */
declare module '*?raw' {
  const source: string;
  export default source;
}
