import { type Load, modelOf } from "./load.ts";

/** Whether a load is a road, or a vehicle on one. */
export function isTraffic({ kind }: Load): boolean {
  const { traffic } = modelOf(kind);
  return traffic === "ROAD" || traffic === "VEHICLE";
}

/** Whether a load only stands in for traffic. */
export function isTrafficAllowance({ kind }: Load): boolean {
  return modelOf(kind).traffic === "ALLOWANCE";
}

/** An allowance has nothing on the ground, so this puts the road that it stands in for there. Any other load stays. */
export function asRoad(load: Load, from: number, to: number): Load {
  if (!isTrafficAllowance(load)) return load;
  const { id, name, impact } = load;
  return { kind: "TRAFFIC", id, name, impact, from, to };
}
