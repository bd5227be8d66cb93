/** One side of a comparison: a revision's number, or the draft. */
export type Version = number | "draft";

/** People keep these addresses in mail and in reports, so none of them may change. */
export const routes = {
  team: (id: string): string => `/teams/${id}`,
  project: (id: string): string => `/projects/${id}`,
  design: (id: string): string => `/designs/${id}`,
  revisions: (designId: string): string => `/designs/${designId}/revisions`,
  compare: (designId: string, from: Version, to: Version): string =>
    `/designs/${designId}/compare?from=${from}&to=${to}`,
  revision: (id: string): string => `/revisions/${id}`,
};
