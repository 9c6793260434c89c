declare module 'bash-parser' {
  export default function parse(
    source: string,
    options: { mode: string; insertLOC: boolean },
  ): import('./types').Nodes['Script'];
}
