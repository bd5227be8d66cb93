export { SignUpPage as default } from "../../../screens/visitor/sign-up-page.tsx";
