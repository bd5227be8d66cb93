declare module "graphql" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged declaration repeats its parameters
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    /** What a field adds to its query's cost, where it does much more than read a value. */
    cost?: number;
  }
}

export const COSTS = {
  /** One calculation of a stored draft, or reading all of a revision's results. */
  calculation: 1_000,
  /** Many calculations, or one of a design that the caller sends. */
  search: 10_000,
} as const;
