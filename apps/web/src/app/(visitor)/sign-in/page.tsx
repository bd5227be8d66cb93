export { SignInPage as default } from "../../../screens/visitor/sign-in-page.tsx";
