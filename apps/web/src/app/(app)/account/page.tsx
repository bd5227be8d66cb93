export { AccountPage as default } from "../../../screens/account/account-page.tsx";
