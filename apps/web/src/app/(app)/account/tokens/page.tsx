export { TokensPage as default } from "../../../../screens/account/tokens-page.tsx";
