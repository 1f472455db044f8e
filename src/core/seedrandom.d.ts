// The single generators are imported by file, which keeps the other five out of the bundle.
declare module 'seedrandom/lib/alea.js' {
  const alea: typeof import('seedrandom').alea;
  export default alea;
}

declare module 'seedrandom/lib/xor128.js' {
  const xor128: typeof import('seedrandom').xor128;
  export default xor128;
}
