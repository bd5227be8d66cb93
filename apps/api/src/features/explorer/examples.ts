export interface ExampleQuery {
  query: string;
  variables?: object;
}

/** The explorer's first tabs. None needs an id, so each runs as it stands for anyone who is signed in. */
export const EXAMPLE_QUERIES: ExampleQuery[] = [
  {
    query: `# Press the run button, or Ctrl-Enter. A query runs as
# whoever is signed in, or as a token under Headers:
# {"Authorization": "Bearer TOKEN"}
query Designs {
  viewer {
    name
    projects(first: 10) {
      nodes {
        id
        name
        designs(first: 10) {
          nodes {
            id
            name
            latestRevision { id number status }
          }
        }
      }
    }
  }
}
`,
  },
  {
    query: `# The stored envelope of each design's latest approved
# revision, in m and kPa.
query Envelopes {
  viewer {
    projects(first: 5) {
      nodes {
        designs(first: 10) {
          nodes {
            name
            latestApprovedRevision {
              number
              results(units: SI) {
                envelope { points { depth total caseId } }
              }
            }
          }
        }
      }
    }
  }
}
`,
  },
  {
    query: `# The checks nearest their limit, across every project.
# For failures alone, add statuses: [FAIL].
query Checks($least: Float, $after: String) {
  checks(minUtilization: $least, after: $after) {
    nodes {
      title
      status
      utilization
      project { name }
      design { name }
      revision { id number }
    }
    pageInfo { hasNextPage endCursor }
  }
}
`,
    variables: { least: 0.8 },
  },
  {
    query: `# Each latest revision's loads, and what changed since
# the revision before.
query Loads {
  viewer {
    projects(first: 5) {
      nodes {
        designs(first: 5) {
          nodes {
            latestRevision {
              number
              units
              loads {
                name
                kind
                ... on StripLoad { pressure from to }
                ... on TrafficLoad { from to }
                ... on PointLoad { force setback station }
              }
              changes {
                inputs { text }
                checks { title after { status } }
              }
            }
          }
        }
      }
    }
  }
}
`,
  },
  {
    query: `# A calculation that stores nothing. The design is under
# Variables.
query WhatIf($document: DesignDocument!) {
  calculate(document: $document, depths: [5, 10, 20]) {
    envelope { points { depth total } }
    cases { thrust thrustDepth }
    warnings { path message }
  }
}
`,
    variables: {
      document: {
        format: "shorebook.design/1",
        units: "US",
        excavation: { depth: 20 },
        loads: [{ id: "storage", kind: "STRIP", pressure: 1000, from: 10, to: 40 }],
      },
    },
  },
  {
    query: `# Everything that happened, in order. Pass endCursor as
# $after to go on from there.
query Events($after: String) {
  events(first: 20, after: $after) {
    nodes { at type actor { name } summary }
    pageInfo { hasNextPage endCursor }
  }
}
`,
  },
  {
    query: `# Run this, then change a design in another window.
subscription Live {
  eventAdded {
    cursor
    node { at type actor { name } summary }
  }
}
`,
  },
];
