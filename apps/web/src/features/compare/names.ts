/** What the two sides are called, such as "Revision 2" and "Draft". */
export interface Names {
  before: string;
  after: string;
}
