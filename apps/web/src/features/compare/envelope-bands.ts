import type { EnvelopeChange } from "@shorebook/changes";

type Band = [from: number, to: number];

export interface BandedPoint extends EnvelopeChange {
  /** Where the later envelope is the greater. It has no width elsewhere. */
  rise: Band;
  fall: Band;
}

function crossing(upper: EnvelopeChange, lower: EnvelopeChange): EnvelopeChange[] {
  if (upper.before === null || upper.after === null || lower.before === null || lower.after === null)
    return [];
  const [above, below] = [upper.after - upper.before, lower.after - lower.before];
  if (above * below >= 0) return [];
  const share = above / (above - below);
  const pressure = upper.before + share * (lower.before - upper.before);
  return [{ depth: upper.depth + share * (lower.depth - upper.depth), before: pressure, after: pressure }];
}

/** The areas between two envelopes, split exactly where they cross. Below its own cut an envelope counts as zero. */
export function envelopeBands(points: EnvelopeChange[]): BandedPoint[] {
  return points
    .flatMap((point, index) => {
      const upper = points[index - 1];
      return upper ? [...crossing(upper, point), point] : [point];
    })
    .map((point) => {
      const [before, after] = [point.before ?? 0, point.after ?? 0];
      return { ...point, rise: [before, Math.max(before, after)], fall: [Math.min(before, after), before] };
    });
}
