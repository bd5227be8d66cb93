import { ruruHTML } from "ruru/server";
import { EXAMPLE_QUERIES } from "./examples.ts";

export const STATIC_PATH = "/explorer/static/";

const tabs = EXAMPLE_QUERIES.map(({ query, variables }) => ({
  query,
  variables: variables && JSON.stringify(variables, null, 2),
}));

// The browser reads a given query from its own address, so nothing that a link carries is ever part of the page.
const openTabs = `<script>
  const given = new URLSearchParams(location.search);
  RURU_CONFIG.defaultTabs = ${JSON.stringify(tabs).replaceAll("<", "\\u003c")};
  if (given.has("query")) {
    RURU_CONFIG.initialQuery = given.get("query");
    RURU_CONFIG.initialVariables = given.get("variables") ?? "";
    RURU_CONFIG.defaultTabs.unshift({ query: RURU_CONFIG.initialQuery, variables: RURU_CONFIG.initialVariables });
  }
</script>`;

// GraphiQL's tabs hold buttons, which their role hides from screen readers. As a plain list they are all read.
const mendTabs = `<script type="module">
  new MutationObserver(() => {
    document.querySelector(".graphiql-tabs")?.removeAttribute("role");
    for (const tab of document.querySelectorAll(".graphiql-tab[aria-selected]")) {
      tab.ariaCurrent = tab.ariaSelected;
      tab.role = tab.ariaSelected = null;
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-selected"] });
</script>`;

// Explain works only with another server, and is hidden with the footer that belongs to it.
const styles = `<style>
  body { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); height: 100vh; }
  #ruru-root { height: 100%; }
  body > header { display: flex; gap: 12px; padding: 12px 16px; border-bottom: 1px solid #d9dee5; font: 14px Roboto, sans-serif; }
  body > header :is(a, h1) { margin: 0; font: inherit; color: #17212b; }
  body > header a { font-weight: 500; }
  body .graphiql-container, body .graphiql-dialog { --color-primary: 212, 72%, 36% !important; }
  .monaco-editor .dimmed-line-number { color: inherit !important; }
  .graphiql-footer, [aria-label="Show Explain"] { display: none !important; }
</style>`;

/** The explorer's HTML. Its scripts still need the reply's nonce. */
export const PAGE = ruruHTML({
  staticPath: STATIC_PATH,
  endpoint: "/graphql",
  clientConfig: {
    defaultQuery: "",
    forcedTheme: "light",
    defaultTheme: "light",
    showPersistHeadersSettings: false,
  },
  htmlParts: {
    titleTag: "<title>API explorer · Shorebook</title>",
    metaTags: (own) => `${own}\n<link rel="icon" href="/icon.svg" />`,
    styleTags: (own) => `${own}\n${styles}`,
    configScript: (own) => `${own}\n${openTabs}`,
    bodyContent:
      '<header><a href="/">Shorebook</a><h1>API explorer</h1></header><main id="ruru-root"></main>',
    bodyScripts: mendTabs,
  },
});
