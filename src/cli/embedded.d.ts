// The build embeds OCaml and shell files as text.

declare module '*.ml' {
  const text: string;
  export default text;
}

declare module '*.sh' {
  const text: string;
  export default text;
}
