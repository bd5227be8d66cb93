/** The same cases in every run, unless SEED is set, as `npm run fuzz` sets it. RUNS multiplies their number. */
export function seeded(count: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) };
}
