/** The samples of the manual that can run, from `scripts/samples.js`. */
declare module 'virtual:samples' {
  const samples: { name: string; code: string; drawn: import('react').ReactNode[] }[];
  export default samples;
}
