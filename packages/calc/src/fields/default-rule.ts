/** What applies where a field is left out. `value` is in the design's units. */
export interface Default {
  text: string;
  value?: number | string | boolean;
}

/** What a field's description cannot say of its default, since it depends on the rest of the design. */
export interface DefaultRule<Design> {
  /** Whether the default can change the results. Without this, it can. */
  bears?: (design: Design, index: number) => unknown;
  /** The number that the field's `defaultText` comes to. */
  value?: (design: Design, index: number) => number | undefined;
  /** A default that takes the place of the field's own, with the reason. */
  instead?: (design: Design, index: number) => Default | undefined;
}

/** By path, with `*` for each place in a list: `pipes.*.cover`. A rule's `index` is the first of those places. */
export type DefaultRules<Design> = Record<string, DefaultRule<Design>>;

/** For a zero or a one that does nothing, and so is not worth listing. */
export const NO_EFFECT: DefaultRule<unknown> = { bears: () => false };
