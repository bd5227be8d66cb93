export { ChecksPage as default } from "../../../screens/checks/checks-page.tsx";
